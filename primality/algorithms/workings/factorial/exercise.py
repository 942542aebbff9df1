from collections.abc import Iterator

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.factorial import FACTORIAL
from primality.algorithms.workings.factorial.steps import RunningProduct
from primality.asking.dice import Dice
from primality.asking.forms import Residue
from primality.asking.script import Line, Prompt


def factorial(k: int, n: int, value: int, before: int | None = None) -> Prompt:
    """`before` is (k − 1)! mod n, if the student has that to go on from."""
    hint = "Multiply by one factor at a time, and reduce after each."
    whole = Prompt("factorial", {"k": k, "n": n}, Residue(value, n), "$k! mod $n", hint, by_hand=before is not None)
    return whole if before is None else whole.worded("$k! mod $n, which is $before · $k mod $n", before=before)


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.every(RunningProduct)[:-1]:
        if step.k > 3:
            yield factorial(step.k, step.n, step.value, step.before)


def _up_to_a_dozen(dice: Dice) -> Case:
    return Case(f"explain({dice.between(10, 12)}! mod {dice.between(101, 1999)})")


RECIPES = {
    FACTORIAL.id: Recipe(
        lines=lines,
        finals=lambda replay: [factorial(replay.numbers[0], replay.n, replay.ending.value)],
        cases=[_up_to_a_dozen],
        size=9,
        suits=lambda replay: replay.ending.value != 0,
    )
}
