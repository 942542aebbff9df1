"""All the Fermat pseudoprimes to a base in a range, without testing every number.

If the prime p divides a pseudoprime n, the order of the base modulo p divides n − 1. As it divides p − 1
too, n = pk with k ≡ 1 modulo that order. So each large prime leaves one thin progression to test,
and the pseudoprimes that are made of small primes alone can be built up directly.
"""

from collections.abc import Callable
from math import gcd, lcm

from primality.arithmetic.integers import order, small_factors
from primality.arithmetic.probable import is_probable_prime
from primality.arithmetic.sieve import primes_between, primes_up_to
from primality.core.errors import InputError
from primality.core.generators import TICK, Progress, Work, part

SIEVED_UP_TO = 10**9
_WIDEST_DIRECT = 10**7
_SMALL = 200
_SEGMENTS = 40


def _smooth(base: int, high: int) -> Work[list[int]]:
    """The pseudoprimes up to `high` whose prime factors are all small."""
    primes = [p for p in primes_up_to(_SMALL) if base % p]
    orders = {p: order(base, p) for p in primes}
    found = []
    pending = [(1, 1, 0)]  # a number, the order of the base modulo it, and the next prime that it may take
    while pending:
        n, period, first = pending.pop()
        for i in range(first, len(primes)):
            p = primes[i]
            if n * p > high:
                break
            m, longer, power = n * p, lcm(period, orders[p]), p
            # The order must divide one less than a multiple of m, so it must be coprime to m.
            while m <= high and gcd(m, longer) == 1 and pow(base, orders[p], power) == 1:
                if m != p and (m - 1) % longer == 0:
                    found.append(m)
                pending.append((m, longer, i + 1))
                m, power = m * p, power * p
        if len(pending) % 16 == 0:
            yield TICK
    return found


def _progressions(base: int, high: int) -> Work[list[tuple[int, int]]]:
    """(p, step) for each large prime p that can divide a pseudoprime up to `high`: n ≡ p modulo step."""
    # A prime of order k divides base^k − 1, and its first multiple to test is p(k + 1).
    largest = max(min(base**k, high // (k + 1)) for k in range(1, high.bit_length() + 1))
    found = []
    cofactor_bound, multiple = 0, 0
    for index, p in enumerate(primes_between(_SMALL, largest + 1)):
        if high // p < 2000 and not cofactor_bound // 2 <= high // p <= cofactor_bound:
            cofactor_bound = high // p
            multiple = lcm(*range(1, cofactor_bound + 1))  # every order that is small enough divides this
        k = gcd(p - 1, multiple)
        if pow(base, k, p) == 1:
            for q in small_factors(k):
                while k % q == 0 and pow(base, k // q, p) == 1:
                    k //= q
            step = p * (lcm(k, 2) if base % 2 == 0 else k)
            if p + step <= high:
                found.append((p, step))
        if index % 256 == 0:
            yield Progress((p / largest) ** 0.5)
    return found


def _one_by_one(base: int, low: int, high: int, report: Callable[[int], Work[None]]) -> Work[None]:
    if high - low > _WIDEST_DIRECT:
        raise InputError(f"Above {SIEVED_UP_TO:,}, a range can hold at most {_WIDEST_DIRECT:,} numbers.")
    for start in range(low, high + 1, 256):
        for n in range(start, min(start + 256, high + 1)):
            if (n | base) & 1 and pow(base, n - 1, n) == 1 and not is_probable_prime(n):
                yield from report(n)
        yield Progress((start - low) / (high - low + 1))


def search(base: int, low: int, high: int, report: Callable[[int], Work[None]]) -> Work[None]:
    """Call `report` on each composite n in [low, high] with base^(n−1) ≡ 1 (mod n), ascending."""
    if high < low:
        raise InputError("The range ends before it starts.")
    low = max(low, 4)
    if high > SIEVED_UP_TO or high - low <= high // 200:
        return (yield from _one_by_one(base, low, high, report))
    yield Progress(0, "Finding which primes can divide a pseudoprime")
    smooth = yield from _smooth(base, high)
    progressions = yield from part(_progressions(base, high), 0.05, 0.5)
    width = (high - low) // _SEGMENTS + 1
    for start in range(low, high + 1, width):
        end = min(start + width, high + 1)
        yield Progress(0.5 + (start - low) / (high - low) / 2, f"Searching from {start:,}")
        found = {n for n in smooth if start <= n < end}
        for index, (p, step) in enumerate(progressions):
            first = max(p + step, start + (p - start) % step)
            if first < end:
                found.update(n for n in range(first, end, step) if pow(base, n - 1, n) == 1)
            if index < 256 or index % 64 == 0:
                yield TICK
        for n in sorted(found):
            yield from report(n)
