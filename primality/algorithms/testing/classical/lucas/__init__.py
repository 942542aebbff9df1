from primality.algorithms.entry import Example
from primality.algorithms.testing.classical import n_minus_one
from primality.algorithms.testing.classical.lucas.report import LucasReport
from primality.algorithms.testing.classical.lucas.theorem import lucas
from primality.algorithms.testing.classical.n_minus_one.pace import gauge
from primality.algorithms.testing.entry import CLASSICAL, PrimalityTest
from primality.core.gauges import gauged
from primality.core.verdict import Verdict

ALGORITHM = PrimalityTest(
    id="lucas",
    name="Lucas",
    phrase="Lucas's test",
    group=CLASSICAL,
    guarantee=Verdict.PRIME,
    run=gauged(lucas, gauge),
    report=LucasReport,
    explanation="The converse that Fermat's theorem lacks. If the powers of a return to 1 after n − 1 steps and "
    "no sooner, they run through every number from 1 to n − 1, which happens only for a prime. Checking “no "
    "sooner” takes the prime factors of n − 1, and finding those is the hard part.",
    formula=r"a^{n-1} \equiv 1, \quad a^{(n-1)/q} \not\equiv 1 \quad \text{for each prime } q \mid n-1",
    cost="factoring n − 1, then a few modular powers for each factor",
    seconds=n_minus_one.generator_seconds,
    examples=(
        Example("A generator modulo 1009", "1009"),
        Example("Does 17 generate modulo 71?", "71", {"bases": "17"}),
        Example("27! + 1, where n − 1 is easy", "27!+1"),
    ),
    options=n_minus_one.OPTIONS,
    certifies=True,
)
