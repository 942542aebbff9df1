from math import isqrt

from primality.algorithms.testing.endings import Factor, Prime
from primality.algorithms.testing.general.trial_division.long_search import ONE_BY_ONE, further_divisions
from primality.algorithms.testing.general.trial_division.steps import (
    Division,
    NoDivisor,
    RootReached,
    SquareRoot,
    TrialDivisionStep,
)
from primality.algorithms.testing.steps import DivisorFound
from primality.core.generators import Narrated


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
    return (yield from further_divisions(n, bound))
