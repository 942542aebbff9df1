from primality.algorithms.entry import Example
from primality.algorithms.testing.entry import GENERAL, PrimalityTest, magnitude
from primality.algorithms.testing.general.trial_division.report import TrialDivisionReport
from primality.algorithms.testing.general.trial_division.theorem import trial_division
from primality.core.verdict import Verdict

ALGORITHM = PrimalityTest(
    id="trial-division",
    name="Trial division",
    phrase="trial division",
    group=GENERAL,
    guarantee=Verdict.PRIME,
    run=trial_division,
    report=TrialDivisionReport,
    explanation="If n = ab, the smaller of a and b is at most √n. So divide n by 2, by 3, and by every number "
    "6k ± 1 up to √n. A small factor turns up at once, but for a prime every two further digits make the "
    "work ten times longer.",
    formula=r"n \text{ prime} \iff d \nmid n \quad \text{for } 2 \le d \le \sqrt{n}",
    cost="√n / 3 divisions",
    seconds=lambda n: 4e-8 * magnitude(n) ** 0.5,
    examples=(Example("Euler's factor of F5", "F5"), Example("Ten million divisions", "10^15+37")),
    least=2,
    odd_only=False,
)
