"""How many primes there are up to x, beside two estimates, and how they fall into residue classes."""

from itertools import count
from math import log

from primality.arithmetic.sieve import SEGMENT, odd_flags
from primality.core.generators import Progress, Work
from primality.experiments.experiment import Row, whole, yielding

_EULER_GAMMA = 0.5772156649015329
_POINTS = 200


class PrimeCount(Row):
    x: int
    primes: int
    x_over_ln: float
    li: float
    classes: list[int]
    """How many of the primes leave each remainder, from 0 up."""


def logarithmic_integral(x: int) -> float:
    """li(x) = γ + ln ln x + Σ (ln x)^k/(k · k!), for x > 1. No term is negative, so nothing cancels.

    >>> round(logarithmic_integral(10**9))
    50849235
    """
    total, term = 0.0, 1.0
    for k in count(1):
        term *= log(x) / k
        if total + term / k == total:
            break
        total += term / k
    return _EULER_GAMMA + log(log(x)) + total


def _points(bound: int) -> list[int]:
    """Evenly spaced, with the powers of ten and a few between those for a logarithmic axis."""
    even = (bound * i // _POINTS for i in range(1, _POINTS + 1))
    spread = (digit * 10**k for k in range(10) for digit in (1, 2, 3, 5, 7))
    return sorted({x for x in (*even, *spread) if 2 <= x <= bound})


@yielding(PrimeCount)
def prime_counts(bound: int | str, modulus: int | str = 4) -> Work[None]:
    """π(x) at about 200 points up to the bound.

    >>> *_, last = prime_counts(100)
    >>> last.x, last.primes, round(last.x_over_ln), round(last.li), last.classes
    (100, 25, 22, 30, [0, 11, 1, 13])
    """
    top, m = whole("Up to", bound, 2, 10**9), whole("Modulus", modulus, 1, 100)
    classes, low = [int(r == 2 % m) for r in range(m)], 3
    for x in _points(top):
        while low <= x:
            high = min(low + SEGMENT, x + 1)
            flags = odd_flags(low, high)
            for i in range(m):  # every m-th odd number has the same remainder
                classes[((low | 1) + 2 * i) % m] += flags[i::m].count(1)
            low = high
            yield Progress(low / (top + 1))
        yield PrimeCount(x, sum(classes), x / log(x), logarithmic_integral(x), list(classes))
