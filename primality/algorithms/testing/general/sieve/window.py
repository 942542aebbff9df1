"""Only the last thousand numbers are sieved in sight. This is what makes a long range fit that."""

from math import isqrt

from primality.algorithms.testing.general.sieve.steps import Segment
from primality.arithmetic.kernels import count_primes
from primality.arithmetic.sieve import primes_up_to
from primality.core.errors import InputError
from primality.core.generators import TICK, Narrated, Quiet

WINDOW = 1000
WHOLE_RANGE_UP_TO = 2**30
SEGMENT = 30_000_000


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


def sieving_primes(first: int, n: int) -> Quiet[list[int]]:
    """The primes up to √n that have a multiple from `first` to n."""
    primes, found = primes_up_to(isqrt(n)), []
    for i in range(0, len(primes), 4096):
        found += [p for p in primes[i : i + 4096] if n % p <= n - first]
        yield TICK
    return found
