from math import isqrt

from primality.algorithms.testing.endings import Factor, Prime
from primality.algorithms.testing.general.sieve.steps import (
    CrossedOut,
    LastNumber,
    Segment,
    SieveStep,
    Survivors,
    Window,
)
from primality.arithmetic.kernels import count_primes
from primality.arithmetic.sieve import primes_up_to
from primality.core.errors import InputError
from primality.core.generators import TICK, Narrated

WINDOW = 1000
WHOLE_RANGE_UP_TO = 2**30
SEGMENT = 30_000_000


def sieve(n: int, start: int | None) -> Narrated[SieveStep, Factor | Prime]:
    """Cross out the multiples of each prime p ≤ √n, from p² on:
    the primes up to n are what is left."""
    start, first = choose_range(n, start)
    standing = set(range(first, n + 1))
    yield Window(start, first, n)
    yield from count_out_of_sight(start, first)
    factor, root = None, isqrt(n)
    for p in primes_up_to(root):
        least = max(p * p, first + -first % p)  # the first multiple to look at
        if least <= n and (multiples := [m for m in range(least, n + 1, p) if m in standing]):
            standing -= set(multiples)
            count = len(multiples)
            yield CrossedOut(p, multiples, count)
            if n in multiples:
                factor = p
        elif p % 2048 == 1:
            yield TICK  # now and then, a chance to stop
    count = len(standing)
    yield Survivors(count, root)
    yield LastNumber(n, factor)
    return Factor(factor) if factor else Prime()


def choose_range(n: int, start: int | None) -> tuple[int, int]:
    """Where counting starts, and where the last thousand numbers do."""
    if start is None:
        start = 2 if n <= WHOLE_RANGE_UP_TO else n - WINDOW + 1
    if start > n:
        raise InputError(f"Count from: {start:,} is beyond n, where the range ends.")
    return max(start, 2), max(start, 2, n - WINDOW + 1)


def count_out_of_sight(start: int, end: int) -> Narrated[Segment, None]:
    """The same sieve on long segments, which only counts."""
    lows = range(start, end, SEGMENT)
    segments = ((low, min(low + SEGMENT, end)) for low in lows)
    with count_primes.batch(segments, len(lows)) as counts:
        for low in lows:
            last = min(low + SEGMENT, end) - 1
            count = yield from counts.next()
            yield Segment(low, last, count)
