from collections.abc import Iterator

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.factoring.methods.exercise import found, of_method, rounds
from primality.algorithms.factoring.methods.p_minus_one import METHOD
from primality.algorithms.factoring.methods.p_minus_one.steps import BaseChosen, Raised
from primality.arithmetic.sieve import primes_up_to
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.script import Line


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.steps:
        match step:
            case BaseChosen() if step.d != found(replay):
                yield common.gcd(step.base, step.n, step.d)
            case Raised(x=x, n=n):
                yield common.power(step.before, step.k, n, x).worded("the next power, which is $a^{$e} mod $n")
                if step.d != found(replay):
                    yield common.gcd(x - 1, n, step.d).worded("gcd($x − 1, $b)", x=x)


def _one_smooth_prime(dice: Dice) -> Case:
    """For one of its primes p, p − 1 divides 7!."""
    p = dice.where(primes_up_to(700), lambda p: p > 13 and 5040 % (p - 1) == 0)
    return Case(p * dice.prime(101, 499), {"base": str(dice.choice((2, 3, 5, 6, 7)))})


RECIPES = {METHOD.id: of_method(lines, _one_smooth_prime, size=10, suits=rounds(4, 6))}
