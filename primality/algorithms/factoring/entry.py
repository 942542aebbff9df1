"""What a way of factoring declares about itself."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from primality.algorithms.entry import Account, Algorithm, Example
from primality.algorithms.factoring.report import FactorsReport
from primality.algorithms.factoring.result import Factors
from primality.algorithms.factoring.steps import FactoringStep, Factorisation
from primality.algorithms.factoring.theorem import factor
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.reading.options import Option

FACTOR_ID = "factor"
BUDGET = Option("budget", "Factoring budget", "About how many seconds to spend on factoring.", "seconds", "60")


class FactoringMethod(Algorithm[FactoringStep, Factorisation, Factors]):
    kind = "Factors"

    def outcome(self, account: Account) -> Factors:
        """Whenever the run ends, it keeps what was found."""
        report: FactorsReport = account.report
        return report.factors()


def _check(n: int, *hints: int) -> None:
    if n < 1:
        raise InputError(f"Only a positive number has a factorisation into primes, and {abbreviated(n, 20)} is not.")


def automatic(prove: Callable[[int], Quiet[bool]]) -> FactoringMethod:
    """The tests are built on factoring, so the one that proves the factors is handed in."""
    return FactoringMethod(
        id=FACTOR_ID,
        name="Factoring",
        run=partial(factor, prove=prove),
        report=FactorsReport,
        check=_check,
        options=(replace(BUDGET, default="300"),),  # that is for the page, which has Stop
        explanation="Every number above 1 is a product of primes, in only one way. The small primes are found by "
        "dividing. What is left is split by Pollard's two methods, and then by elliptic curves, until every piece is "
        "prime. This is far harder than telling whether a number is prime.",
        formula=r"n = p_1^{k_1}\, p_2^{k_2} \cdots p_r^{k_r}",
        applies_to="any n above 0",
        cost="it grows with the second largest prime factor",
        examples=(Example("A Carmichael number", "factor(561)"), Example("2^{67} − 1", "factor(2^67-1)")),
    )
