"""What a test's case shows, for when its exercise is done. The test itself may not have seen it."""

from typing import Any

from primality.algorithms.catalogue import TESTS
from primality.arithmetic.integers import meets_korselt, small_factors
from primality.core.markup import factorisation
from primality.core.verdict import Verdict
from primality.running.problem import Problem

_FACTORED_BELOW = 10**10


def moral(problem: Problem[Any], verdict: Verdict | None) -> str:
    if problem.algorithm.id not in TESTS or not 1 < (n := problem.n) < _FACTORED_BELOW:
        return ""
    primes = small_factors(n)
    if n in primes:
        return "" if verdict is Verdict.PRIME else f"In fact {n} is prime, though this run does not prove it."
    product = f"{n} = {factorisation(primes.items())}"
    if meets_korselt(n, primes):
        return (
            f"{product} is a Carmichael number: it passes Fermat's test for every base that shares no factor with it."
        )
    return f"In fact {product}, so the test was fooled." if verdict is Verdict.PROBABLE_PRIME else f"{product}."
