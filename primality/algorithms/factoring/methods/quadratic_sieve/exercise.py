from collections.abc import Iterator

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.factoring.methods.exercise import found, of_method
from primality.algorithms.factoring.methods.quadratic_sieve import METHOD
from primality.algorithms.factoring.methods.quadratic_sieve.steps import (
    Congruence,
    Dependency,
    PrimeSieved,
    Relation,
    RootsFound,
)
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.forms import Residue, Whole
from primality.asking.script import Fact, Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    n, xs = replay.n, list[int]()
    for step in replay.steps:
        match step:
            case RootsFound():
                yield common.remainder(n, step.prime, step.residue)
            case PrimeSieved(prime=p, first=first):
                text = "the first x, from $first on, for which $p divides x^{2} − $n"
                hint = "Try each x in turn. It is enough to work modulo the prime."
                yield Prompt("first-multiple", {"first": first, "p": p, "n": n}, Whole(step.nearest), text, hint)
            case Relation(x=x, value=value):
                text = "the number of odd exponents when $x^{2} − n = $value is factored"
                hint = "Write the value as a product of powers of primes. Count the primes whose exponent is odd."
                rule = "A minus sign counts as one." * (value < 0)
                yield Prompt("odd-exponents", {"x": x, "value": value}, Whole(step.odd), text, hint, rule)
            case Dependency(xs=xs):
                yield Fact("The next product of values x^{2} − n that is a square has x = $xs.", xs=xs)
            case Congruence(X=X, Y=Y):
                yield Prompt("product-of", {"xs": xs, "n": n}, Residue(X, n), "X, the product of those x, mod $n")
                text = "Y, the positive square root of that square, mod $n"
                hint = "Add up the exponents of each prime in the values, and halve each sum."
                yield Prompt("root-of-product", {"xs": xs, "n": n}, Residue(Y, n), text, hint)
                if step.d != found(replay):
                    yield common.gcd(X - Y, n, step.d).worded("gcd($x − $y, $b)", x=X, y=Y)


def _two_primes(dice: Dice) -> Case:
    return Case(dice.prime(31, 299) * dice.prime(307, 1999), {"bound": "24", "interval": "0..29"})


def _suits(replay: Replay) -> bool:
    """The first square splits n, and it takes more than one relation."""
    squares = replay.every(Dependency)
    return len(squares) == 1 and len(squares[0].xs) > 1 and len(replay.every(Relation)) <= 6


RECIPES = {METHOD.id: of_method(lines, _two_primes, size=10, suits=_suits)}
