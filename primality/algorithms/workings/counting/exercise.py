from collections.abc import Iterator

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.counting import PRIME_PI
from primality.algorithms.workings.counting.steps import Crossing
from primality.asking.forms import Whole
from primality.asking.script import Line, Prompt

_BY_HAND = 2500


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.every(Crossing):
        yield Prompt(
            "crossed-out",
            {"p": step.prime, "x": step.x},
            Whole(step.crossed),
            "the number of multiples of $p from $p^{2} to $x that have no smaller prime factor",
            "Each is p times a number from p on that no smaller prime divides. Count those numbers.",
            by_hand=step.x <= _BY_HAND or step.prime <= 3,
        )


def finals(replay: Replay) -> list[Prompt]:
    hint = "Start from all the numbers from 2 on, and take off those that each prime crosses out."
    return [Prompt("prime-count", {"x": replay.n}, Whole(replay.ending.value), "π($x)", hint)]


RECIPES = {
    PRIME_PI.id: Recipe(
        lines=lines, finals=finals, cases=[lambda dice: Case(f"primepi({dice.between(289, 2400)})")], size=8
    )
}
