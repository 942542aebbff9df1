from collections.abc import Iterator

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.factoring.methods.exercise import found, of_method, rounds
from primality.algorithms.factoring.methods.rho import METHOD
from primality.algorithms.factoring.methods.rho.steps import Moved, WalkBegun
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.forms import Residue
from primality.asking.script import Fact, Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    terms = [each for term in replay.settings["polynomial"].terms for each in term]
    for step in replay.steps:
        match step:
            case WalkBegun():
                text = "x and y start at $start. Each round applies f(x) = $f modulo n once to x, and twice to y."
                yield Fact(text, start=step.start, f=step.polynomial, terms=terms)
            case Moved(n=n):
                text, hint = "the next x, which is f($x) mod $n", "Apply f once, and reduce."
                yield Prompt("walk", {"x": step.old_x, "n": n}, Residue(step.x, n), text, hint)
                text, hint = "the next y, which is f(f($y)) mod $n", "Apply f twice, and reduce each time."
                yield Prompt("walk-twice", {"y": step.old_y, "n": n}, Residue(step.y, n), text, hint)
                if step.d != found(replay):
                    yield common.gcd(step.x - step.y, n, step.d).worded("gcd($x − $y, $b)", x=step.x, y=step.y)


def _two_primes(dice: Dice) -> Case:
    return Case(dice.prime(17, 97) * dice.prime(101, 499), {"start": str(dice.between(2, 9))})


RECIPES = {METHOD.id: of_method(lines, _two_primes, size=10, suits=rounds(3, 5))}
