from collections.abc import Iterator

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.jacobi import JACOBI
from primality.algorithms.workings.jacobi.steps import Reciprocity, Reduce, Rule, Twos
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.forms import Residue, Sign
from primality.asking.script import Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.steps:
        match step:
            case Reduce(before=a, n=n):
                yield Prompt("reduce", {"a": a, "n": n}, Residue(step.a, n), "$a mod $n")
            case Twos(twos=k, n=n):
                hint = "A 2 on top gives −1 if the bottom is 3 or 5 modulo 8. Two of them make a square."
                text = "the Jacobi symbol (2^{$k}/$n)" if k > 1 else "the Jacobi symbol (2/$n)"
                yield Prompt("jacobi-of-twos", {"k": k, "n": n}, Sign(step.factor), text, hint)
            case Reciprocity(a=n, n=a):
                hint = "The sign is −1 only if both numbers are 3 modulo 4."
                text = "the sign s, 1 or −1, in ($a/$n) = s · ($n/$a)"
                yield Prompt("reciprocity", {"a": a, "n": n}, Sign(step.factor), text, hint)


def finals(replay: Replay) -> list[Prompt]:
    a, n = replay.numbers
    return [common.jacobi(a, n, replay.ending.value).worded("$it", it=replay.written)]


def _coprime(dice: Dice) -> Case:
    n = dice.between(101, 999) | 1
    return Case(f"jacobi({dice.unit(n, n - 2)}, {n})")


def _with_a_common_factor(dice: Dice) -> Case:
    p, m = dice.prime(7, 13), dice.between(31, 139) | 1
    return Case(f"jacobi({p * dice.unit(m, m - 2)}, {p * m})")


RECIPES = {
    JACOBI.id: Recipe(
        lines=lines,
        finals=finals,
        cases=[_coprime, _coprime, _coprime, _with_a_common_factor],
        suits=lambda replay: len(replay.every(Rule)) <= 9,
    )
}
