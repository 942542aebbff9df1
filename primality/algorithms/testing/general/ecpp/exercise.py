from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.exercise import of_test, prime_or_composite
from primality.algorithms.testing.general.ecpp import ALGORITHM
from primality.algorithms.testing.general.ecpp.steps import ChainEnds, CurveBuilt, CurveFound, Descent, NoChain
from primality.algorithms.testing.probable.baillie_psw import exercise as screen
from primality.algorithms.testing.probable.miller_rabin import exercise as strong
from primality.algorithms.testing.probable.strong_lucas import exercise as lucas
from primality.asking import common
from primality.asking.forms import Residue, Whole
from primality.asking.script import Fact, Line, Prompt


def _curves(replay: Replay) -> Iterator[Line]:
    for step in replay.steps:
        match step:
            case Descent(n=n, m=m, next=q):
                text = "the number of points m on a curve modulo $n, which is $n + 1 − $t"
                yield Prompt("points", {"n": n, "t": n + 1 - m}, Whole(m), text)
                yield common.quotient(m, m // q, q).worded("q = $a/$b")
            case CurveBuilt(curve=curve):
                text = "y^{2} at the point with x = $x, which is $x^{3} + $a · $x + $b mod $n"
                operands = {"x": curve.x, "a": curve.a, "b": curve.b, "n": curve.n}
                yield Prompt("on-curve", operands, Residue(curve.y**2 % curve.n, curve.n), text)
            case CurveFound(curve=curve):
                text = "Modulo $n, a curve has a point whose order q = $q is large enough."
                yield Fact(text, n=curve.n, q=curve.q)
            case ChainEnds():
                yield Fact("The chain ends at $q, which passes the Baillie-PSW test and is below 2^{64}.", q=step.q)
            case NoChain():
                yield Fact("No chain of curves is found.")


def lines(replay: Replay) -> Iterator[Line]:
    """With curves to ask about, the Lucas half of the screen is only told."""
    yield from strong.lines(replay)
    if curves := list(_curves(replay)):
        yield Fact("n passes the strong Lucas test, so the search for curves begins.")
    yield from curves or lucas.lines(replay)


RECIPES = {ALGORITHM.id: of_test(lines, screen.reason, prime_or_composite(range(10_001, 40_000, 2)), size=8)}
