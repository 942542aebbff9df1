"""Which terms of a chain are steps, and how the middle of a long one is squared."""

from collections.abc import Callable

from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.choosing import Bases
from primality.algorithms.testing.probable.miller_rabin.steps import (
    ChainStart,
    Leap,
    Squaring,
    StrongStep,
)
from primality.arithmetic.chains import leap_in_squares
from primality.arithmetic.integers import signed, split_power
from primality.arithmetic.kernels import backend, power
from primality.arithmetic.kernels.lanes import Lanes
from primality.core.generators import Narrated, Quiet, part

CHAIN_END = 4
"""Of a long chain, the start is kept and this many terms at the end."""

Judge = Callable[[int, int, int, int, int], Narrated[StrongStep, Witness | None]]


def chain_start(n: int) -> int:
    """How many terms that start has."""
    return max(2 * CHAIN_END, min(64, 8000 // n.bit_length())) - CHAIN_END


def _chain(a: int, s: int, n: int) -> Quiet[tuple[int, int, int]]:
    """Its first term, and a term just before its end, with that one's index."""
    turn = 1 - s / n.bit_length()
    x = yield from part(power(a % n, n >> s, n), 0, turn)
    index, term = yield from part(leap_in_squares(x, s - 1, n), turn, 1)
    return signed(x, n), index, signed(term, n)


def with_long_chains(n: int, bases: Bases, judge: Judge) -> Narrated[StrongStep, Witness | None]:
    """The strong test, where the middle of each chain is one step."""
    (s, d), start, witness = split_power(n - 1), chain_start(n), None
    # One for each core: a second would hold up the first, which decides for most composites.
    with Lanes((_chain(a, s, n) for a in bases.values), backend().cores) as chains:
        for taken, a in enumerate(bases.values):
            x, index, term = yield from part(chains.next(), taken / bases.count, (taken + 1) / bases.count)
            yield ChainStart(a, x, d)
            i, previous = 0, x
            while x not in (1, -1) and i < s - 1:
                if i == start - 1 and index > start:
                    i, x = index, term
                    yield Leap(a, i, x)
                i, previous, x = i + 1, x, signed(x * x, n)
                yield Squaring(a, i, x, previous)
            found = yield from judge(a, i, x, previous, n)
            if (witness := witness or found) and not bases.try_all:
                break
    return witness
