from primality.algorithms.entry import Example
from primality.algorithms.testing.classical.morrison.pace import gauge
from primality.algorithms.testing.classical.morrison.report import MorrisonReport
from primality.algorithms.testing.classical.morrison.theorem import morrison
from primality.algorithms.testing.classical.n_minus_one import BUDGET
from primality.algorithms.testing.entry import Family, PrimalityTest
from primality.arithmetic.forms import small_primes_of
from primality.arithmetic.kernels import power_seconds
from primality.core.gauges import gauged
from primality.core.verdict import Verdict
from primality.reading.options import Option

ALGORITHM = PrimalityTest(
    id="morrison",
    name="Morrison",
    phrase="Morrison's test",
    group=Family("Proof, by factoring n + 1", "A proving test, by factoring"),
    guarantee=Verdict.PRIME,
    run=gauged(morrison, gauge),
    report=MorrisonReport,
    explanation="Pocklington's argument on the other side of n. Powers give way to a Lucas sequence, which comes back "
    "to 0 at n + 1. Each prime q in a factored part F of n + 1 gets a sequence that is not 0 at (n + 1)/q. That forces "
    "every prime factor of n to be ±1 modulo F, and once F is above √n + 1 there is room for only one.",
    formula=r"U_{n+1} \equiv 0, \quad \gcd(U_{(n+1)/q},\ n) = 1 \quad \text{for each prime } q \mid F",
    cost="factoring half of n + 1, then a few Lucas sequences",
    seconds=lambda n: (7 + min(14, len(small_primes_of(n + 1)) / 2)) * power_seconds(n),
    examples=(Example("Small enough to follow", "1009"), Example("A factorial prime of 815 digits", "379!-1")),
    options=(
        Option(
            "factors",
            "Known factors of n + 1",
            "Divisors of n + 1 that you know.",
            "integers",
            least=2,
            for_one_number=True,
        ),
        BUDGET,
    ),
    certifies=True,
)
