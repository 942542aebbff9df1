from collections.abc import Iterator

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.factoring.entry import FACTOR_ID
from primality.algorithms.factoring.steps import Factorisation, PrimeFound
from primality.algorithms.factoring.theorem import TRIAL_BOUND
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.forms import Whole
from primality.asking.script import Fact, Line, Prompt
from primality.core.errors import InputError


def lines(replay: Replay) -> Iterator[Line]:
    """The last prime is left for the student to find."""
    found = replay.every(PrimeFound)[:-1]
    for step in found:
        m, p = step.number, step.prime
        if p > TRIAL_BOUND:
            yield Fact("$p divides $m.", p=p, m=m)
            continue
        hint = common.least_factor(m, m, p).hint
        yield Prompt("least-prime", {"m": m}, Whole(p), "the least prime factor of $m", hint)
        if step is not found[-1]:
            hint = "Divide again and again, for as long as no remainder is left."
            yield Prompt("left", {"m": m, "p": p}, Whole(step.left), "left of $m when every $p is taken out", hint)


def finals(replay: Replay) -> list[Prompt]:
    found: Factorisation = replay.ending
    if found.cofactor > 1:
        raise InputError("This number could not be factored in time, so it cannot be an exercise.")
    return [common.primes(replay.n, found.primes)]


def _three_primes(dice: Dice) -> Case:
    return Case(dice.prime(7, 13) ** dice.between(1, 2) * dice.prime(17, 53) * dice.prime(59, 397))


RECIPES = {FACTOR_ID: Recipe(lines=lines, finals=finals, cases=[_three_primes], size=6)}
