from math import isqrt

from primality.algorithms.testing.endings import Factor, Prime
from primality.algorithms.testing.general.trial_division.steps import (
    Division,
    NoDivisor,
    RootReached,
    SquareRoot,
    TrialDivisionStep,
)
from primality.algorithms.testing.steps import DivisorFound
from primality.core.generators import Narrated, Progress

ONE_BY_ONE = 200


def trial_division(n: int) -> Narrated[TrialDivisionStep, Factor | Prime]:
    """A composite n has a prime factor that is at most √n."""
    bound = isqrt(n)
    yield SquareRoot(bound)
    if d := (yield from least_factor(n, bound)):
        yield DivisorFound(d, n)
        return Factor(d)
    yield RootReached()
    return Prime()


def least_factor(n: int, bound: int) -> Narrated[Division | NoDivisor, int | None]:
    """The least prime factor of n, if it is at most `bound`.
    Past 2 and 3, every prime is 6k ± 1."""
    for d in range(2, min(bound, ONE_BY_ONE) + 1):
        if d <= 3 or d % 6 in (1, 5):
            remainder = n % d
            yield Division(d, remainder, n)
            if remainder == 0:
                return d
    # The same from here on, with thousands of divisions to a step.
    stretch = 6 * (1 + 2_000_000 // (n.bit_length() + 200))
    for first in range(ONE_BY_ONE + 3, bound + 1, stretch):
        last = min(first + stretch - 1, bound)
        for d in range(first, last + 1, 6):
            if not (n % d and n % (d + 2)) and (factor := d + 2 if n % d else d) <= bound:
                yield Division(factor, 0, n)
                return factor
        yield Progress(last / bound)
        yield NoDivisor(first, last)
    return None
