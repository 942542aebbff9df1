from collections.abc import Iterator

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.factoring.methods.ecm import METHOD
from primality.algorithms.factoring.methods.ecm.steps import Added, CurveChosen, NoInverse
from primality.algorithms.factoring.methods.exercise import found, of_method, rounds
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.forms import Residue
from primality.asking.script import Fact, Line, Prompt


def _addition(step: Added) -> Iterator[Prompt]:
    s, n = step.slope, step.n
    text = "the slope s for $sum, which is $rise times the inverse of $run, mod $n"
    hint = "Find the inverse by the extended Euclidean algorithm, and then multiply."
    yield Prompt(
        "slope", {"rise": step.rise, "run": step.run, "n": n}, Residue(s, n), text, hint, also={"sum": step.sum}
    )
    text = "the new x, which is $s^{2} − $x1 − $x2 mod $n"
    yield Prompt("new-x", {"s": s, "x1": step.x1, "x2": step.x2, "n": n}, Residue(step.x, n), text)
    text = "the new y, which is $s · ($x1 − $x) − $y1 mod $n"
    yield Prompt("new-y", {"s": s, "x1": step.x1, "x": step.x, "y1": step.y1, "n": n}, Residue(step.y, n), text)


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.steps:
        match step:
            case CurveChosen(a=a, b=b, d=1):
                text = "On the curve $curve, the point P = ($point) is multiplied by 2, then by 3, and so on."
                yield Fact(text, curve=step.equation, point=step.point, a=a, b=b)
            case CurveChosen(a=a, b=b):
                text = "The curve $curve has 4a^{3} + 27b^{2} = $value, which has no inverse modulo n."
                yield Fact(text, curve=step.equation, a=a, b=b, value=4 * a**3 + 27 * b**2)
            case Added():
                yield from _addition(step)
            case NoInverse() if step.d == found(replay):
                yield Fact("The next slope divides by $run, which has no inverse modulo n.", run=step.run)
            case NoInverse():
                yield common.gcd(step.run, step.n, step.d).worded("gcd($a, $b), for the divisor $a of the next slope")


def _through_one_one(dice: Dice) -> Case:
    a = dice.between(2, 30)
    return Case(dice.prime(13, 61) * dice.prime(67, 299), {"curve": f"y^2 = x^3+{a}x-{a}", "bound": "4"})


RECIPES = {METHOD.id: of_method(lines, _through_one_one, size=9, suits=rounds(3, 5))}
