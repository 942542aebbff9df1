from math import isqrt

from primality.algorithms.factoring.methods.trial_division.long_search import LAST_OF_A_SHORT_SEARCH, long_search
from primality.algorithms.factoring.methods.trial_division.steps import NoSmallFactor, PrimeTried
from primality.arithmetic.sieve import primes_between
from primality.core.generators import Narrated


def trial_division(n: int, bound: int | None) -> Narrated[PrimeTried | NoSmallFactor, int | None]:
    """The least prime factor of a composite n is at most √n."""
    last = min(bound or n, isqrt(n))
    if last > LAST_OF_A_SHORT_SEARCH:
        return (yield from long_search(n, last))
    for i, p in enumerate(primes_between(2, last + 1), 1):
        remainder = n % p
        yield PrimeTried(i, p, remainder, n)
        if remainder == 0:
            return p
    yield NoSmallFactor(last)
    return None
