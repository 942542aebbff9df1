from primality.algorithms.entry import Example
from primality.algorithms.testing.classical import n_minus_one
from primality.algorithms.testing.classical.n_minus_one.pace import gauge
from primality.algorithms.testing.classical.pocklington.report import PocklingtonReport
from primality.algorithms.testing.classical.pocklington.theorem import pocklington
from primality.algorithms.testing.entry import CLASSICAL, PrimalityTest
from primality.core.gauges import gauged
from primality.core.verdict import Verdict
from primality.reading.options import Option

ALGORITHM = PrimalityTest(
    id="pocklington",
    name="Pocklington",
    phrase="Pocklington's test",
    group=CLASSICAL,
    guarantee=Verdict.PRIME,
    run=gauged(pocklington, gauge),
    report=PocklingtonReport,
    explanation="Half of n − 1 is enough. Each prime q in a factored part F gets a base whose order carries the "
    "full power of q. That forces every prime factor of n to be 1 modulo F. Once F reaches √n, there is no "
    "room for two such factors, and the rest of n − 1 can stay unfactored.",
    formula=r"a^{n-1} \equiv 1, \quad \gcd(a^{(n-1)/q}-1,\ n) = 1 \quad \text{for each prime } q \mid F",
    cost="factoring half of n − 1, then about one modular power for each factor",
    seconds=n_minus_one.pocklington_seconds,
    examples=(
        Example("The gcd exposes 561", "561"),
        Example("Only part of n − 1", "27457", {"factors": "64, 3", "only_factors": "1"}),
        Example("A 50-digit proof from half of n − 1", "10^49+9"),
    ),
    options=(
        *n_minus_one.OPTIONS,
        Option(
            "only_factors",
            "Use only the known factors",
            "The rest of n − 1 is left unfactored.",
            "flag",
            for_one_number=True,
        ),
    ),
    certifies=True,
)
