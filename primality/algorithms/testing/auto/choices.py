"""Which test suits which number. A test is loaded only when a number gets this far, and most have a small factor."""

from collections.abc import Iterator

from primality.algorithms.testing.entry import AnyTest
from primality.arithmetic.forms import fermat_index, mersenne_exponent, proth_form, riesel_form, rough_part
from primality.arithmetic.kernels import backend

TRIAL_BOUND = 1000
_LONG_BITS = 33_220
"""About 10,000 digits."""


def special_test(n: int) -> AnyTest | None:
    """The test made for numbers of n's form. Small Proth numbers are too common to count as special.

    Riesel's test is kept for long numbers, because a shorter one may get a certificate that other software reads.
    """
    from primality.algorithms.testing.special import lucas_lehmer, pepin, proth, riesel

    if n < 5:
        return None
    if mersenne_exponent(n):
        return lucas_lehmer.ALGORITHM
    if fermat_index(n):
        return pepin.ALGORITHM
    if n >> _LONG_BITS and riesel_form(n):
        return riesel.ALGORITHM
    return proth.ALGORITHM if n > TRIAL_BOUND**2 and proth_form(n) else None


def certify(n: int) -> AnyTest:
    """The cheapest test that gives a certificate for n."""
    from primality.algorithms.testing.classical import pocklington
    from primality.algorithms.testing.general import ecpp
    from primality.algorithms.testing.special import proth

    if n < 5:
        return ecpp.ALGORITHM
    if proth_form(n):
        return proth.ALGORITHM
    return pocklington.ALGORITHM if rough_part(n - 1) ** 2 < n else ecpp.ALGORITHM


def provers(n: int) -> Iterator[AnyTest]:
    """Those from n + 1 come last, because other software cannot read their certificates."""
    from primality.algorithms.testing.classical import morrison
    from primality.algorithms.testing.special import riesel

    yield certify(n)
    if riesel_form(n):
        yield riesel.ALGORITHM
    elif ((n + 1) // rough_part(n + 1) - 1) ** 2 > n:
        yield morrison.ALGORITHM


def prover_for(n: int, budget: float) -> tuple[AnyTest, bool]:
    """The first that is expected to fit the budget, or else the first of all; and whether it fits."""
    candidates = [*provers(n)]
    affordable = [test for test in candidates if test.seconds(n) * backend().slowness <= budget]
    return (affordable + candidates)[0], bool(affordable)
