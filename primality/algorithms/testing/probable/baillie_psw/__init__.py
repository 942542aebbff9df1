from primality.algorithms.entry import Example
from primality.algorithms.testing.entry import PROBABLE, PrimalityTest
from primality.algorithms.testing.probable.baillie_psw.pace import gauge
from primality.algorithms.testing.probable.baillie_psw.report import BailliePswReport
from primality.algorithms.testing.probable.baillie_psw.theorem import baillie_psw
from primality.algorithms.testing.probable.strong_lucas.pace import lucas_seconds
from primality.arithmetic.kernels import power_seconds
from primality.core.gauges import gauged
from primality.core.verdict import Verdict

ALGORITHM = PrimalityTest(
    id="baillie-psw",
    name="Baillie-PSW",
    group=PROBABLE,
    guarantee=Verdict.PROBABLE_PRIME,
    run=gauged(baillie_psw, gauge),
    report=BailliePswReport,
    explanation="One round of Miller-Rabin to base 2, then its twin on a Lucas sequence, built on n + 1 in "
    "place of n − 1. Each has its own liars, but nobody has found a number that fools both. Below 2^{64} an "
    "exhaustive search has shown that there is none, so there a pass is a proof.",
    formula=r"n+1 = 2^{s}d: \quad U_{d} \equiv 0 \text{ or} \quad V_{2^{i}d} \equiv 0 \text{ for some } i < s",
    cost="about four modular powers",
    seconds=lambda n: power_seconds(n) + lucas_seconds(n),
    examples=(
        Example("Lucas catches what base 2 misses", "3215031751"),
        Example("A thousand digits", "10^1000+453"),
    ),
)
