from primality.algorithms.entry import Example
from primality.algorithms.testing.entry import GENERAL, PrimalityTest
from primality.algorithms.testing.general.selfridge_weinberger.report import SelfridgeWeinbergerReport
from primality.algorithms.testing.general.selfridge_weinberger.theorem import PSEUDOSQUARES, selfridge_weinberger
from primality.core.verdict import Verdict

_LIMIT = max(PSEUDOSQUARES.values())

ALGORITHM = PrimalityTest(
    id="selfridge-weinberger",
    name="Selfridge-Weinberger",
    group=GENERAL,
    guarantee=Verdict.PRIME,
    run=selfridge_weinberger,
    report=SelfridgeWeinbergerReport,
    explanation="A pseudosquare looks like a square modulo every prime up to p, but is none. Such numbers are "
    "rare, and below the first one the primes up to p are enough bases to turn Euler's power into a proof. "
    "A table of pseudosquares, found by search, takes the place of the Riemann Hypothesis.",
    formula=r"n < L_p: \quad q^{(n-1)/2} \equiv \pm 1 \quad \text{for all primes } q \le p",
    cost="at most 31 modular powers",
    seconds=lambda n: 0.001,
    examples=(Example("26 bases prove 10^9+7", "10^9+7"), Example("A prime that never gives −1", "311")),
    applies_to=f"n below {_LIMIT:,}",
    refusal=lambda n: f"The table of pseudosquares ends at {_LIMIT:,}." if n >= _LIMIT else None,
)
