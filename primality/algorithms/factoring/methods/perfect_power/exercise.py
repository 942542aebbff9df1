from collections.abc import Callable, Iterator

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.factoring.methods.exercise import found, of_method
from primality.algorithms.factoring.methods.perfect_power import METHOD
from primality.algorithms.factoring.methods.perfect_power.steps import (
    Compared,
    ExponentTried,
    Reciprocal,
    Rounded,
    decimal,
)
from primality.arithmetic.integers import is_square
from primality.asking.dice import Dice
from primality.asking.forms import Root, Sign, Whole
from primality.asking.script import Fact, Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.steps:
        match step:
            case Reciprocal(n=n):
                hint = "Find the first power of 2 that is above the number. Its exponent is the number of bits."
                yield Prompt("bits", {"n": n}, Whole(step.f), "f, the number of bits of $n in binary", hint)
            case ExponentTried(f=f, p=p):
                text = "the number of bits that the root for the exponent $p needs, b = 3 + ⌈$f/$p⌉"
                yield Prompt("bits-of-root", {"f": f, "p": p}, Whole(step.b), text, "⌈ ⌉ means that you round up.")
            case Rounded(x=x) if x != found(replay):
                yield Fact("That root comes out as $root.", root=decimal(step.r), near=[x - 1, x])
            case Compared(x=x, p=p, n=n) if step.sign:
                text = "the sign of $n − $x^{$p}, as −1, 0 or 1"
                yield Prompt("comparison", {"n": n, "x": x, "p": p}, Sign(step.sign), text, "Work out the power.")


def finals(replay: Replay) -> list[Prompt]:
    form = Root(found(replay), replay.n)
    return [Prompt("exact-root", {"n": replay.n}, form, "the root of $n that this method finds")]


def _power(k: int, largest: int) -> Callable[[Dice], Case]:
    return lambda dice: Case(dice.where(range(101, largest), lambda x: x % 10 and not is_square(x)) ** k)


RECIPES = {METHOD.id: of_method(lines, _power(2, 3000), _power(3, 2000), size=5, finals=finals)}
