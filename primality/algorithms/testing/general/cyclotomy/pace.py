"""The two long parts of the test, spread over the cores."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import accumulate
from math import isqrt

from primality.algorithms.testing.general.cyclotomy.steps import (
    Pair,
)
from primality.arithmetic.kernels import dividing_power, side_by_side
from primality.core.generators import Progress, Quiet, part

_PAIRS = 0.95
"""Their share of the time."""
Check = Callable[[int, Pair], Quiet[tuple[int | None, bool]]]
"""Tests one pair: the exponent h of its root of unity, if there is one, and
whether that settles the condition on p."""


_STRETCH = 10_000
"""A core takes so many powers of n at a time."""


def divisor_search(n: int, t: int, s: int) -> Quiet[int | None]:
    """A proper divisor of n among the n^i mod s."""
    limit, firsts = isqrt(n), range(1, t, _STRETCH)
    calls = ((first, min(first + _STRETCH, t), s, limit, n) for first in firsts)
    with dividing_power.batch(calls, len(firsts)) as stretches:
        for _ in firsts:
            if d := (yield from part(stretches.next(), _PAIRS, 1)):
                return d
    return None


def cost(pair: Pair) -> int:
    """It grows as the square of the ring's degree."""
    return int((pair.p**pair.k - pair.p ** (pair.k - 1) + 1) ** 2)


@contextmanager
def outcomes(
    check: Check, n: int, pairs: list[Pair]
) -> Iterator[Iterator[tuple[Pair, Quiet[tuple[int | None, bool]]]]]:
    """Each pair with its check, which another core may have begun."""

    def outcome(spent: int) -> Quiet[tuple[int | None, bool]]:
        value = yield from checks.next()
        yield Progress(_PAIRS * spent / total)
        return value

    total = sum(map(cost, pairs))
    with side_by_side(check(n, pair) for pair in pairs) as checks:
        yield zip(pairs, map(outcome, accumulate(map(cost, pairs))), strict=True)
