from collections.abc import Iterator

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.gcd import exercise as euclid
from primality.algorithms.workings.lcm import LCM
from primality.algorithms.workings.lcm.steps import OverTheGcd
from primality.asking import common
from primality.asking.forms import Whole
from primality.asking.script import Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    yield from euclid.lines(replay)
    for step in replay.every(OverTheGcd):
        if step.gcd != step.value:
            yield common.gcd(step.a, step.b, step.gcd)


def finals(replay: Replay) -> list[Prompt]:
    a, b = replay.numbers
    hint = "Multiply the two numbers, and divide by their gcd."
    return [Prompt("lcm", {"a": a, "b": b}, Whole(replay.ending.value), "lcm($a, $b)", hint)]


RECIPES = {
    LCM.id: Recipe(
        lines=lines,
        finals=finals,
        cases=[lambda dice: Case(f"lcm({euclid.sharing_a_factor(dice)})")],
        suits=euclid.suits,
    )
}
