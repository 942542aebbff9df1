from primality.algorithms.entry import Example
from primality.algorithms.testing.conditional.erh import erh_seconds
from primality.algorithms.testing.conditional.lehmann.report import LehmannReport
from primality.algorithms.testing.conditional.lehmann.theorem import lehmann
from primality.algorithms.testing.entry import CONDITIONAL, PrimalityTest
from primality.core.verdict import Verdict

ALGORITHM = PrimalityTest(
    id="lehmann-erh",
    name="Lehmann under the ERH",
    phrase="Lehmann's test",
    group=CONDITIONAL,
    guarantee=Verdict.PRIME_IF_ERH,
    run=lehmann,
    report=LehmannReport,
    explanation="Solovay-Strassen with no Jacobi symbol. For a prime, Euler's power is always 1 or −1, and it "
    "is −1 for half of the bases. A composite either gives some other value, or never gives −1. If the "
    "Extended Riemann Hypothesis is true, the bases below 2 ln² n are enough to tell.",
    formula=r"a^{(n-1)/2} \equiv \pm 1 \quad \text{for all } a < 2\ln^2 n, "
    r"\quad \text{with } {-1} \text{ at least once}",
    cost="2 ln² n modular powers",
    seconds=erh_seconds,
    examples=(Example("Both signs appear for 1009", "1009"), Example("Always 1, never −1", "1171*2341*3511")),
)
