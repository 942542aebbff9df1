from primality.algorithms.entry import Example
from primality.algorithms.testing.entry import GENERAL, PrimalityTest
from primality.algorithms.testing.general.aks.report import AksReport
from primality.algorithms.testing.general.aks.theorem import aks
from primality.arithmetic.kernels import cyclic_seconds
from primality.core.verdict import Verdict
from primality.reading.options import Option


def _seconds(n: int) -> float:
    r = n.bit_length() ** 2
    return r * n.bit_length() * cyclic_seconds(r, n) / 2


ALGORITHM = PrimalityTest(
    id="aks",
    name="AKS",
    group=GENERAL,
    guarantee=Verdict.PRIME,
    run=aks,
    report=AksReport,
    explanation="n is prime exactly when (x + a)^{n} = x^{n} + a modulo n, but that has n terms. Agrawal, Kayal "
    "and Saxena showed in 2002 that it is enough to check it modulo x^{r} − 1, for one small r and a few "
    "values of a. It was the first proof in polynomial time with no chance and no hypothesis, and it is far "
    "too slow for practical use.",
    formula=r"(x+a)^n \equiv x^n + a \quad (\text{mod } n,\ x^r-1)",
    cost="about lg² n powers of a polynomial of degree lg² n",
    seconds=_seconds,
    examples=(
        Example("AKS proves 1000003", "1000003"),
        Example("31, with every coefficient drawn", "31"),
        Example("A congruence fails", "1009*1013"),
        Example("901 congruences", "10^9+7"),
    ),
    options=(
        Option(
            "variant",
            "Variant",
            "standard: order > lg² n, a ≤ √φ(r) lg n. sqrt-r: a ≤ √r lg n. "
            "conservative: order > 4 lg² n, a ≤ 2√φ(r) lg n.",
            "choice",
            "standard",
            choices=("standard", "sqrt-r", "conservative"),
        ),
    ),
    least=2,
    odd_only=False,
)
