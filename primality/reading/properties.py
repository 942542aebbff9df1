"""What a condition can ask about a number, and the lists of its factors."""

from math import gcd, isqrt

from primality.arithmetic.integers import jacobi, meets_korselt, small_factors, split_power
from primality.arithmetic.kernels import power
from primality.arithmetic.probable import is_probable_prime, passes_strong_test, probable_prime
from primality.arithmetic.sieve import nth_prime
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import TICK, Quiet, silently
from primality.reading.functions import LATER
from primality.reading.operations import not_negative

FACTORED_BELOW = 2**32
MOST_PRIMES = 1_000_000
_MOST_DIVISORS = 100_000


def quickly_fermat(n: int, a: int) -> bool:
    return n > 1 and pow(a, n - 1, n) == 1


def quickly_euler(n: int, a: int) -> bool:
    if n < 3 or n % 2 == 0:
        return n == 2 and a % 2 == 1
    return gcd(a, n) == 1 and pow(a, n // 2, n) == jacobi(a, n) % n


def quickly_strong(n: int, a: int) -> bool:
    return passes_strong_test(n, a) if n > 2 and n % 2 else n == 2 and a % 2 == 1


def quickly_carmichael(n: int) -> bool:
    return n > 2 and pow(2, n - 1, n) == 1 and not is_probable_prime(n) and meets_korselt(n, small_factors(n))


def passes_fermat(n: int, a: int) -> Quiet[bool]:
    return n > 1 and (yield from power(a % n, n - 1, n)) == 1


def passes_euler(n: int, a: int) -> Quiet[bool]:
    if n < 3 or n % 2 == 0:
        return quickly_euler(n, a)
    return gcd(a, n) == 1 and (yield from power(a % n, n // 2, n)) == jacobi(a, n) % n


def passes_strong(n: int, a: int) -> Quiet[bool]:
    if n < 3 or n % 2 == 0:
        return quickly_strong(n, a)
    s, d = split_power(n - 1)
    x = yield from power(a % n, d, n)
    if x == 1:
        return True
    for i in range(s):
        if x == n - 1:
            return True
        x = x * x % n
        if i % 50 == 49:
            yield TICK
    return False


def is_prime(n: int) -> Quiet[bool]:
    return n > 1 and (yield from probable_prime(n))


def _factorisation(n: int) -> Quiet[dict[int, int]]:
    if n < 1:
        raise InputError(f"Only a number above 0 has prime factors, and not {abbreviated(n, 20)}.")
    return small_factors(n) if n < FACTORED_BELOW else (yield from LATER.factorise(n))


def is_carmichael(n: int) -> Quiet[bool]:
    if not (yield from silently(passes_fermat(n, 2))) or (yield from is_prime(n)):
        return False
    return meets_korselt(n, (yield from _factorisation(n)))


def factors(n: int) -> Quiet[tuple[int, ...]]:
    return tuple(sorted((yield from _factorisation(n))))


def divisors(n: int) -> Quiet[tuple[int, ...]]:
    found = [1]
    for p, k in (yield from _factorisation(n)).items():
        if len(found) * (k + 1) * n.bit_length() > 64 * _MOST_DIVISORS:
            raise InputError("This number has too many divisors to list.")
        found = [d * p**i for d in found for i in range(k + 1)]
    return tuple(sorted(found))


def whole_root(n: int) -> int:
    not_negative("isqrt", n)
    return isqrt(n)


def kth_prime(k: int) -> int:
    if not 1 <= k <= MOST_PRIMES:
        raise InputError(f"prime(k) needs a k from 1 to {MOST_PRIMES:,}, and not {abbreviated(k, 20)}.")
    return nth_prime(k)
