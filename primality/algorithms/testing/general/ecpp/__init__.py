from primality.algorithms.entry import Example
from primality.algorithms.testing.entry import GENERAL, PrimalityTest
from primality.algorithms.testing.general.ecpp.pace import gauge
from primality.algorithms.testing.general.ecpp.report import EcppReport
from primality.algorithms.testing.general.ecpp.theorem import ecpp
from primality.arithmetic.kernels import backend
from primality.core.gauges import gauged
from primality.core.verdict import Verdict


def _seconds(n: int) -> float:
    """In a browser it grows more slowly: Python is much of a short proof, and a long one keeps all cores busy."""
    size = n.bit_length() / 1000
    return float(0.05 + size**3.4 if backend().compiled else 0.04 + 0.55 * size**4)


ALGORITHM = PrimalityTest(
    id="ecpp",
    name="Elliptic curves (ECPP)",
    phrase="elliptic curve primality proving",
    group=GENERAL,
    guarantee=Verdict.PRIME,
    run=gauged(ecpp, gauge),
    report=EcppReport,
    explanation="Pocklington's idea needs n − 1 to factor. On an elliptic curve modulo n, the number of points "
    "takes the place of n − 1, and there are many curves to choose from. Find one where it is a small number times "
    "a large probable prime q. A suitable point then shows that n is prime if q is. Repeat with q. The chain of "
    "curves is a certificate that anyone can check.",
    formula=r"U \ne O,\ qU = O, \quad q > (\sqrt[4]{n}+1)^2 \text{ prime} \quad {}\implies n \text{ prime}",
    cost="about (log n)^{4} steps, heuristically",
    seconds=_seconds,
    examples=(
        Example("A certificate for 101 digits", "10^100+267"),
        Example("Curves you can check by hand", "10^9+7"),
        Example("A curve small enough to draw", "10007"),
    ),
    certifies=True,
    resumes=True,
)
