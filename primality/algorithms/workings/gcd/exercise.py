from collections.abc import Iterator

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.gcd import GCD
from primality.algorithms.workings.gcd.steps import EuclidLine
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.script import Line, Prompt


def sharing_a_factor(dice: Dice) -> str:
    g, a = dice.between(11, 47), dice.between(23, 90)
    return f"{g * a}, {g * dice.unit(a, a - 2)}"


def lines(replay: Replay) -> Iterator[Line]:
    """The last division is by the gcd, which is the remainder of the one before."""
    divisions = replay.every(EuclidLine)[:-1]
    for step in divisions:
        yield common.quotient(step.dividend, step.divisor, step.quotient)
        if step is not divisions[-1]:
            yield common.remainder(step.dividend, step.divisor, step.remainder)


def finals(replay: Replay) -> list[Prompt]:
    a, b = replay.numbers
    return [common.gcd(a, b, replay.ending.value)]


def suits(replay: Replay) -> bool:
    return 5 <= len(replay.every(EuclidLine)) <= 6


RECIPES = {
    GCD.id: Recipe(lines=lines, finals=finals, cases=[lambda dice: Case(f"gcd({sharing_a_factor(dice)})")], suits=suits)
}
