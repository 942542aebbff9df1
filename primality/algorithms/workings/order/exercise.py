from collections.abc import Iterator

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.order import ORDER
from primality.algorithms.workings.order.steps import OrderLine, Units
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.script import Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    order = replay.ending.value
    for step in replay.steps:
        match step:
            case Units(phi=phi) if phi != order:
                yield common.totient(step.n, phi).worded("φ($n), the number of units modulo $n")
                yield common.primes_unless_prime(phi, step.in_phi)
            case OrderLine() if step.exponent != order:
                yield common.power(step.a, step.exponent, step.n, step.residue)


def finals(replay: Replay) -> list[Prompt]:
    a, n = replay.numbers
    return [common.order(a, n, replay.ending.value)]


def _modulo_a_prime(dice: Dice) -> Case:
    p = dice.prime(53, 499)
    return Case(f"order({dice.unit(p, p - 2)}, {p})")


RECIPES = {
    ORDER.id: Recipe(
        lines=lines,
        finals=finals,
        cases=[_modulo_a_prime],
        size=7,
        suits=lambda replay: replay.ending.value < replay.n - 1 and len(replay.every(OrderLine)) <= 5,
    )
}
