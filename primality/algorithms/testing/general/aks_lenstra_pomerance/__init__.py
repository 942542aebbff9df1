from primality.algorithms.entry import Example
from primality.algorithms.testing.entry import GENERAL, PrimalityTest
from primality.algorithms.testing.general.aks_lenstra_pomerance.report import PeriodsReport
from primality.algorithms.testing.general.aks_lenstra_pomerance.theorem import aks_lenstra_pomerance
from primality.core.verdict import Verdict

ALGORITHM = PrimalityTest(
    id="aks-lenstra-pomerance",
    name="AKS, Lenstra-Pomerance",
    phrase="Lenstra and Pomerance's AKS test",
    group=GENERAL,
    guarantee=Verdict.PRIME,
    run=aks_lenstra_pomerance,
    report=PeriodsReport,
    explanation="AKS needs a polynomial of degree above lg² n, but nobody can prove that a suitable x^{r} − 1 comes "
    "that soon. So the polynomial f is made to fit, from Gaussian periods, which are sums of roots of unity. Three "
    "conditions show that it behaves like an irreducible one. That brings the proved exponent down from 7.5 to 6.",
    formula=r"(x+a)^n \equiv x^n + a \pmod{n,\ f(x)} \quad \text{for } a \le \sqrt{d}\,\lg n",
    cost="about (log n)^{6} steps, proved",
    seconds=lambda n: 12 * (n.bit_length() / 20) ** 6,
    examples=(
        Example("Two period pairs, of degrees 9 and 5", "101"),
        Example("A composite that has no small factor", "1009*1013"),
        Example("A polynomial of degree 399", "10^6+3"),
    ),
)
