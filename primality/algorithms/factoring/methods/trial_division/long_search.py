"""The same search where there are too many primes for each to be a step."""

from primality.algorithms.factoring.methods.pace import pace
from primality.algorithms.factoring.methods.trial_division.steps import NoSmallFactor, PrimeTried
from primality.arithmetic.sieve import primes_between
from primality.core.generators import Narrated, Progress

LAST_OF_A_SHORT_SEARCH = 541
"""The hundredth prime."""


def long_search(n: int, last: int) -> Narrated[PrimeTried | NoSmallFactor, int | None]:
    shown = pace(n)
    for i, p in enumerate(primes_between(2, last + 1), 1):
        if (remainder := n % p) == 0 or shown(i):
            yield PrimeTried(i, p, remainder, n)
            yield Progress(p / last)
            if remainder == 0:
                return p
    yield NoSmallFactor(last)
    return None
