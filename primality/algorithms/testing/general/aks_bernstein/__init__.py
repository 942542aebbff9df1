from primality.algorithms.entry import Example
from primality.algorithms.testing.entry import GENERAL, PrimalityTest
from primality.algorithms.testing.general.aks_bernstein.pace import gauge
from primality.algorithms.testing.general.aks_bernstein.report import BernsteinReport
from primality.algorithms.testing.general.aks_bernstein.theorem import aks_bernstein
from primality.arithmetic.kernels import cyclic_seconds
from primality.core.gauges import gauged
from primality.core.verdict import Verdict


def _seconds(n: int) -> float:
    bits = n.bit_length()
    return bits**3 / 20 * cyclic_seconds(bits**2 / 60 + 3, n) / 2


ALGORITHM = PrimalityTest(
    id="aks-bernstein",
    name="AKS, Bernstein's version",
    phrase="Bernstein's AKS test",
    group=GENERAL,
    guarantee=Verdict.PRIME,
    run=gauged(aks_bernstein, gauge),
    report=BernsteinReport,
    explanation="The same congruences as AKS, with a sharper count of the polynomials that they generate. That "
    "count is a product of four binomial coefficients, and once it beats a power of n the proof goes through "
    "with a much smaller r and far fewer congruences.",
    formula=r"\tbinom{2s}{i}\tbinom{d}{i}\tbinom{2s-i}{j}\tbinom{r-2-d}{j} \quad {}\ge "
    r"n^{\lceil\sqrt{(r-1)/3}\,\rceil}",
    cost="as AKS, but thousands of times less",
    seconds=_seconds,
    examples=(Example("21 digits, out of reach for plain AKS", "10^20+39"),),
)
