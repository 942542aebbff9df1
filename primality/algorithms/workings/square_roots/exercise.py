from collections.abc import Iterator
from math import gcd

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.parts import PrimePowers
from primality.algorithms.workings.square_roots import SQUARE_ROOTS
from primality.algorithms.workings.square_roots.steps import (
    Correction,
    CriterionOfEuler,
    DividesIt,
    FirstGuess,
    Lifted,
    OddSquare,
    RootsModulo,
)
from primality.arithmetic.integers import split_power
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.forms import Least, Whole
from primality.asking.script import Fact, Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    """A root modulo a part of n is shown, unless it is one modulo n too."""
    whole, n = replay.numbers
    x = t = 0

    def is_root(x: int) -> bool:
        return bool((x * x - whole) % n == 0)

    for step in replay.steps:
        match step:
            case PrimePowers():
                yield common.primes_unless_prime(n, step.primes)
            case DividesIt(prime=p, k=k):
                yield common.remainder(whole, p**k, whole % p**k)
            case OddSquare():
                yield common.remainder(step.a, step.n, step.residue)
            case CriterionOfEuler(a=a, n=p):
                yield common.power(a, p // 2, p, step.symbol).worded("$a^{($n − 1)/2} mod $n")
            case FirstGuess(a=a, n=p, x=x, t=t):
                d = split_power(p - 1)[1]
                yield common.odd_part(p - 1, d).worded("d, the odd part of $p − 1", p=p)
                yield common.power(a, d, p, t).worded("the first error t, which is $a^{$e} mod $n")
                if not is_root(x):
                    text = "the first guess x, which is $a^{($d + 1)/2} mod $n"
                    yield common.power(a, step.exponent, p, x).worded(text, d=d)
            case Correction(b=b, n=p):
                yield Fact("The next correction is b = $b. It multiplies x, and b^{2} multiplies t.", b=b)
                yield common.product(t, b * b % p, p, step.t).worded("the next t, which is $a · $c^{2} mod $n", c=b)
                if not is_root(step.x):
                    yield common.product(x, b, p, step.x).worded("the next x, which is $a · $b mod $n")
                x, t = step.x, step.t
            case Lifted() if not is_root(step.x):
                yield Fact("The root is lifted to $x, a root modulo $m.", x=step.x, m=step.modulus)
            case RootsModulo(a=a, modulus=m) if m % 2 == 0 or gcd(a, m) > 1:
                text = "the number of square roots of $a modulo $m"
                yield Prompt(
                    "count-of-roots", {"a": a, "m": m}, Whole(step.count), text, "With each x, −x is a root too."
                )


def finals(replay: Replay) -> list[Prompt]:
    a, n = replay.numbers
    form = Least(replay.ending.value, n, solves=lambda x: (x * x - a) % n == 0, may_be_none=True)
    text = "the least x ≥ 0 with x^{2} ≡ $a (mod $n)"
    return [Prompt("square-root", {"a": a, "n": n}, form, text, "Square your answer, and see whether it fits.")]


def _modulo_a_prime(dice: Dice) -> Case:
    """A root that is below √p would be seen at a glance."""
    p = dice.prime(101, 997)
    return Case(f"sqrtmod({dice.between(32, p // 2) ** 2 % p}, {p})")


def _suits(replay: Replay) -> bool:
    return 1 <= len(replay.every(Correction)) <= 2


RECIPES = {SQUARE_ROOTS.id: Recipe(lines=lines, finals=finals, cases=[_modulo_a_prime], size=8, suits=_suits)}
