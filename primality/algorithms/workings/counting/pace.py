"""The counts that one prime changes, in pieces that leave time for Stop."""

from bisect import bisect_right
from collections.abc import Iterator
from math import log
from operator import neg

from primality.core.generators import Progress

_PIECE = 20_000


def in_stretches(values: list[int], p: int) -> Iterator[tuple[list[int], Progress]]:
    """Those of the descending values that are at least p². Most of the work is for the primes up to x^(1/3)."""
    end = bisect_right(values, -p * p, key=neg)
    progress = Progress(min(0.99, (3 * log(p) / log(values[0])) ** 3))
    return ((values[start : min(end, start + _PIECE)], progress) for start in range(0, end, _PIECE))
