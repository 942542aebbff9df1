from collections.abc import Callable, Iterator

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.parts import PrimePowers
from primality.algorithms.workings.totients import CARMICHAEL, PHI
from primality.algorithms.workings.totients.steps import PhiLine
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.forms import Whole
from primality.asking.script import Line, Prompt


def _lambda(n: int, value: int) -> Prompt:
    hint = "λ of a prime power is its φ, but half of that for 8, 16, 32 and so on. For several, take the lcm."
    return Prompt("lambda", {"n": n}, Whole(value), "λ($n)", hint)


def _recipe(name: str, asking: Callable[[int, int], Prompt]) -> Recipe:
    def lines(replay: Replay) -> Iterator[Line]:
        for step in replay.steps:
            match step:
                case PrimePowers():
                    yield common.primes_unless_prime(step.n, step.primes)
                case PhiLine() if step.value != replay.ending.value:
                    yield asking(step.power, step.value)

    def three_primes(dice: Dice) -> Case:
        small = dice.choice((2, 3, 5)) ** dice.between(1, 3)
        return Case(f"{name}({small * dice.prime(7, 43) * dice.prime(47, 199)})")

    return Recipe(
        lines=lines, finals=lambda replay: [asking(replay.n, replay.ending.value)], cases=[three_primes], size=6
    )


RECIPES = {PHI.id: _recipe("phi", common.totient), CARMICHAEL.id: _recipe("carmichael", _lambda)}
