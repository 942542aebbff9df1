from collections.abc import Iterator
from functools import partial

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.bezout import BEZOUT, INVERSE
from primality.algorithms.workings.bezout.steps import BezoutLine
from primality.algorithms.workings.gcd.exercise import sharing_a_factor
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.forms import AnyOfClass, Residue, Whole
from primality.asking.script import Fact, Line, Prompt


def _next(letter: str, before: int, q: int, last: int, value: int) -> Prompt:
    operands = {"before": before, "q": q, "last": last}
    hint = "Multiply first, and then subtract. Subtracting a negative number adds to the result."
    return Prompt(f"next-{letter}", operands, Whole(value), f"the next {letter}, which is $before − $q · $last", hint)


def lines(replay: Replay, with_x: bool) -> Iterator[Line]:
    """The last line of the table has the remainder 0, and the line above it has the answers."""
    for step in replay.every(BezoutLine)[:-2]:
        if step.earlier is None or step.quotient is None:
            yield Fact("The table has the line r = $r, x = $x, y = $y.", r=step.remainder, x=step.x, y=step.y)
            continue
        (r0, x0, y0), (r1, x1, y1) = step.earlier
        yield common.quotient(r0, r1, step.quotient)
        yield common.remainder(r0, r1, step.remainder)
        if with_x:
            yield _next("x", x0, step.quotient, x1, step.x)
        yield _next("y", y0, step.quotient, y1, step.y)


def identity(replay: Replay) -> list[Prompt]:
    """There are many pairs x, y with ax + by = gcd(a, b)."""
    (a, b), g = replay.numbers, replay.ending.value
    form = AnyOfClass(replay.ending.x, period=abs(b) // g if g else 1)
    text = "a whole number x for which $a · x + $b · y can be that gcd"
    hint = "Take x from the line whose remainder is the gcd. Then check that some whole y fits."
    return [common.gcd(a, b, g), Prompt("bezout-x", {"a": a, "b": b}, form, text, hint)]


def inverse(replay: Replay) -> list[Prompt]:
    a, n = replay.numbers
    form = Residue(replay.ending.value, n, may_be_none=True)
    hint = "Check it: the number times its inverse leaves the remainder 1."
    return [Prompt("inverse", {"a": a, "n": n}, form, "the inverse of $a modulo $n", hint)]


def _unit(dice: Dice) -> Case:
    n = dice.between(41, 399) | 1
    return Case(f"inverse({dice.unit(n, n - 2)}, {n})")


def _suits(replay: Replay) -> bool:
    return 6 <= len(replay.every(BezoutLine)) <= 7


RECIPES = {
    BEZOUT.id: Recipe(
        lines=partial(lines, with_x=True),
        finals=identity,
        cases=[lambda dice: Case(f"bezout({sharing_a_factor(dice)})")],
        suits=_suits,
    ),
    INVERSE.id: Recipe(lines=partial(lines, with_x=False), finals=inverse, cases=[_unit], size=9, suits=_suits),
}
