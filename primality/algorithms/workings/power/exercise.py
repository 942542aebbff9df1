from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.power import POWER
from primality.algorithms.workings.power.steps import Binary, RightProduct, RightSquare
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.script import Fact, Line, Prompt


def lines(replay: Replay) -> list[Line]:
    """From the right. Its last value is the power itself."""
    facts: list[Line] = []
    values: list[Line] = []
    for step in replay.steps:
        match step:
            case Binary(e=e, base=base):
                if e.bit_length() <= 40:
                    facts.append(Fact("In binary the exponent is $bits.", bits=f"{e:b}"))
                if step.reduced:
                    facts.append(Fact("First the base is reduced to $base.", base=base))
            case RightSquare():
                values.append(common.square(step.before, step.n, step.square))
            case RightProduct() if step.before != 1:
                values.append(common.product(step.before, step.square, step.n, step.value))
    return facts + values[:-1]


def finals(replay: Replay) -> list[Prompt]:
    a, e, n = replay.numbers
    return [common.power(a, e, n, replay.ending.value)]


def _six_bits(dice: Dice) -> Case:
    n = dice.between(101, 499) | 1
    e = dice.where(range(33, 64), lambda e: 3 <= e.bit_count() <= 4)
    return Case(f"{dice.unit(n, 20)}^{e} mod {n}")


RECIPES = {POWER.id: Recipe(lines=lines, finals=finals, cases=[_six_bits], size=8)}
