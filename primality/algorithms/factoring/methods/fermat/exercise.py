from collections.abc import Iterator
from math import isqrt

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.factoring.methods.exercise import of_method, rounds
from primality.algorithms.factoring.methods.fermat import METHOD
from primality.algorithms.factoring.methods.fermat.steps import DifferenceOfSquares, FirstSquare, SquareTried
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.forms import Whole
from primality.asking.script import Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.steps:
        match step:
            case FirstSquare(n=n):
                hint = "Take the square root, and round it up."
                yield Prompt("root-above", {"n": n}, Whole(step.a), "the least a whose square is at least $n", hint)
            case SquareTried(a=a, n=n):
                yield Prompt("excess", {"a": a, "n": n}, Whole(step.excess), "$a^{2} − $n")
            case DifferenceOfSquares():
                yield common.root(step.excess, 2, step.b).worded("b, the square root of $n")


def _close_primes(dice: Dice) -> Case:
    p = dice.prime(101, 2999)
    return Case(p * dice.prime(p + isqrt(12 * p), p + isqrt(48 * p)))


RECIPES = {METHOD.id: of_method(lines, _close_primes, size=8, suits=rounds(3, 5))}
