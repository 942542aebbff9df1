"""How many primes the sieve takes, and which x it goes through, where the user has not said."""

from collections.abc import Iterator
from math import exp, log, sqrt

from primality.algorithms.factoring.plan import SIEVED_BITS

WATCHED = 200
"""A first stretch of at most this many values is sieved on show, one prime at a time."""
_LONGEST_STRETCH = 20_000


def base_size(n: int) -> int:
    """About the number of useful primes below exp(0.55 √(ln n ln ln n))."""
    size = min(log(n), 150)
    exponent = 0.55 * sqrt(size * log(size))
    return 6 + int(exp(exponent) / (2 * exponent))


def interval_for(largest_prime: int, both_ways: bool) -> range:
    """Beyond this, values with only such small primes are too rare to wait for."""
    reach = 100_000 + 50 * largest_prime**2
    return range(-reach if both_ways else 0, reach + 1)


def nearest_first(root: int, interval: range, largest_prime: int) -> Iterator[range]:
    """The positive x = root + t for t in the interval, in stretches, those nearest to the root first."""
    low, high = max(1, root + interval.start), root + interval.stop
    if high - low <= WATCHED:
        yield from [range(low, high)] * (low < high)
        return
    size = 40 if root < 10**4 else min(_LONGEST_STRETCH, 20 * largest_prime, 10**7 // root.bit_length())
    down = up = min(max(root - size // 2, low), high)
    while low < down or up < high:
        if up < high:
            yield range(up, up := min(up + size, high))
        if low < down:
            yield range(start := max(down - size, low), down)
            down = start
        size = min(2 * size, max(size, 1000))


def suits_many_polynomials(n: int) -> bool:
    """Up to 80 bits, the one polynomial x² − n takes about a second at most."""
    return n > 2**80 and n.bit_length() in SIEVED_BITS
