from primality.algorithms.entry import Example
from primality.algorithms.testing.auto.choices import provers, special_test
from primality.algorithms.testing.auto.pace import gauge
from primality.algorithms.testing.auto.report import AutoReport
from primality.algorithms.testing.auto.theorem import auto
from primality.algorithms.testing.entry import AUTOMATIC, PrimalityTest
from primality.algorithms.testing.probable import baillie_psw
from primality.arithmetic.kernels import backend
from primality.core.gauges import gauged
from primality.core.verdict import Verdict
from primality.reading.options import Option

_BUDGET_SECONDS = 5


def _seconds(n: int) -> float:
    if special := special_test(n):
        return special.seconds(n)
    screen = baillie_psw.ALGORITHM.seconds(n)
    if not n >> 64 or screen > 3 * _BUDGET_SECONDS:  # no prover is that much quicker than the screen
        return screen
    proofs = (test.seconds(n) for test in provers(n))
    return screen + next((seconds for seconds in proofs if seconds * backend().slowness <= _BUDGET_SECONDS), 0)


ALGORITHM = PrimalityTest(
    id="auto",
    name="Automatic",
    group=AUTOMATIC,
    guarantee=Verdict.PRIME,
    run=gauged(auto, gauge),
    report=AutoReport,
    explanation="Looks for a small factor first. Mersenne, Fermat and Proth numbers then go to their own tests. "
    "From about 10,000 digits on, so do the numbers that Riesel's test is for. "
    "Anything else gets Baillie-PSW, and after that a full proof if one is expected to fit the time budget. "
    "The result says which test decided.",
    formula=r"\text{small factors} \quad {\to}\ \text{Baillie-PSW} \quad {\to}\ \text{a proof}",
    cost="a few modular powers, and the time budget",
    seconds=_seconds,
    examples=(
        Example("A proof for 101 digits", "10^100+267"),
        Example("A proof from n + 1", "379!-1"),
        Example("Too long to prove at once", "10^500+961"),
    ),
    options=(
        Option(
            "budget",
            "Proof budget",
            "A proof is tried if it should take at most so many seconds.",
            "seconds",
            str(_BUDGET_SECONDS),
        ),
    ),
    least=2,
    odd_only=False,
)
