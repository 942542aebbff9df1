"""The values of functions that have a working, for small numbers and with no steps. A search needs very many.

None means that the numbers are not the usual kind. The working then gives the value, or says what is wrong.
"""

from math import gcd, isqrt, lcm

from primality.arithmetic import integers
from primality.arithmetic.probable import is_probable_prime
from primality.arithmetic.sieve import count_up_to

LONGEST_PRODUCT = 100_000


def trial_divisions(*numbers: int) -> int:
    return isqrt(abs(numbers[-1])) // 12


def squarings(*numbers: int) -> int:
    return max(numbers).bit_length() // 4


def products(k: int, _: int) -> int:
    return min(abs(k), LONGEST_PRODUCT) // 5


def power(base: int, exponent: int) -> int | None:
    return base**exponent if exponent >= 0 and base.bit_length() * exponent <= 128 else None


def divide(a: int, b: int, *_: int) -> int | None:
    return a // b if b and a % b == 0 else None


def remainder(a: int, n: int) -> int | None:
    return a % n if n > 0 else None


def power_mod(a: int, e: int, n: int) -> int | None:
    return pow(a, e, n) if n > 0 and e >= 0 else None


def factorial_mod(k: int, n: int) -> int | None:
    if not (0 <= k <= LONGEST_PRODUCT and n > 0):
        return None
    product = 1 % n
    for factor in range(2, k + 1):
        product = product * factor % n
    return product


def inverse(a: int, n: int) -> int | None:
    return pow(a, -1, n) if n > 1 and gcd(a, n) == 1 else None


def jacobi(a: int, n: int) -> int | None:
    return integers.jacobi(a, n) if n > 0 and n % 2 else None


def legendre(a: int, p: int) -> int | None:
    return jacobi(a, p) if is_probable_prime(p) else None


def order(a: int, n: int) -> int | None:
    return integers.order(a, n) if n > 1 and gcd(a, n) == 1 else None


def phi(n: int) -> int | None:
    return integers.totient(n) if n > 0 else None


def carmichael(n: int) -> int | None:
    powers = integers.small_factors(n).items()
    return lcm(*(2 ** (k - 2) if p == 2 and k > 2 else p ** (k - 1) * (p - 1) for p, k in powers)) if n > 0 else None


def prime_pi(x: int) -> int | None:
    return count_up_to(x) if x >= 0 else None
