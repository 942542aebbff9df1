from primality.algorithms.entry import Example
from primality.algorithms.testing.entry import GENERAL, PrimalityTest, magnitude
from primality.algorithms.testing.general.wilson.pace import gauge
from primality.algorithms.testing.general.wilson.report import WilsonReport
from primality.algorithms.testing.general.wilson.theorem import wilson
from primality.core.gauges import gauged
from primality.core.verdict import Verdict

ALGORITHM = PrimalityTest(
    id="wilson",
    name="Wilson's theorem",
    phrase="Wilson's criterion",
    group=GENERAL,
    guarantee=Verdict.PRIME,
    run=gauged(wilson, gauge),
    report=WilsonReport,
    explanation="Modulo a prime, each number from 2 to n − 2 cancels against its inverse, so the product of "
    "1, 2, …, n − 1 is −1. Modulo a composite it shares a factor with n and cannot be −1. The criterion is "
    "exact, but it costs n multiplications, far more than trial division.",
    formula=r"n \text{ prime} \iff {} \quad (n-1)! \equiv -1 \pmod{n}",
    cost="n multiplications",
    seconds=lambda n: 1.5e-7 * magnitude(n),
    examples=(Example("Every factorial modulo 13", "13"), Example("A million multiplications", "1000003")),
    least=2,
    odd_only=False,
)
