from primality.algorithms.entry import Example
from primality.algorithms.testing.classical import n_minus_one
from primality.algorithms.testing.classical.n_minus_one.pace import gauge
from primality.algorithms.testing.classical.pratt.report import PrattReport
from primality.algorithms.testing.classical.pratt.theorem import pratt
from primality.algorithms.testing.entry import CLASSICAL, PrimalityTest
from primality.core.gauges import gauged
from primality.core.verdict import Verdict

ALGORITHM = PrimalityTest(
    id="pratt",
    name="Pratt certificate",
    phrase="Pratt's test",
    group=CLASSICAL,
    guarantee=Verdict.PRIME,
    run=gauged(pratt, gauge),
    report=PrattReport,
    explanation="Lucas's test needs the factors of n − 1 to be prime, so prove each of them the same way, until "
    "only 2 is left. The tree of generators and factors may be hard to find, but it is short and quick to "
    "check. So every prime has a short proof, or in the language of "
    "complexity, primality is in NP.",
    formula=r"\operatorname{ord}_p(a) = p-1, \quad \text{and the same} \quad \text{for each prime } q \mid p-1",
    cost="factoring p − 1 for every prime p in the tree",
    seconds=n_minus_one.generator_seconds,
    examples=(Example("The Pratt tree of 2^127−1", "2^127-1"), Example("A small tree", "7919")),
    options=n_minus_one.OPTIONS,
    certifies=True,
)
