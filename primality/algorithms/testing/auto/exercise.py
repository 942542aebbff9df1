from collections.abc import Iterator
from dataclasses import replace
from math import isqrt

from primality.algorithms.exercise import Replay, recipe_of
from primality.algorithms.testing.auto import ALGORITHM
from primality.algorithms.testing.auto.steps import Choice, ProofDoesNotFit, SmallPrimes
from primality.algorithms.testing.classical import morrison, pocklington
from primality.algorithms.testing.exercise import by_division, of_test, prime_or_composite
from primality.algorithms.testing.general import ecpp
from primality.algorithms.testing.probable import baillie_psw
from primality.algorithms.testing.special import lucas_lehmer, pepin, proth, riesel
from primality.arithmetic.sieve import primes_up_to
from primality.asking import common
from primality.asking.script import Fact, Line

_HOMES = (baillie_psw, ecpp, pocklington, morrison, lucas_lehmer, pepin, proth, riesel)
_CHOICES = {home.ALGORITHM.id: home.ALGORITHM for home in _HOMES}


def _dividing(step: SmallPrimes, n: int) -> Iterator[Line]:
    if step.covers_root:
        yield common.root(n, 2, isqrt(n))
    if step.bound < 2:
        return
    yield replace(common.least_factor(n, step.bound, step.factor), by_hand=step.covers_root or bool(step.factor))
    if step.factor:
        yield common.quotient(n, step.factor, n // step.factor).worded("$a divided by $b")
    elif step.covers_root:
        last = primes_up_to(step.bound)[-1]
        yield common.remainder(n, last, n % last)


def lines(replay: Replay) -> Iterator[Line]:
    steps = replay.steps
    for i, step in enumerate(steps):
        match step:
            case SmallPrimes():
                yield from _dividing(step, replay.n)
            case Choice():
                test = _CHOICES[step.id]
                end = next((j for j in range(i + 1, len(steps)) if isinstance(steps[j], Choice)), len(steps))
                yield Fact("The workbench chooses $test.", test=step.test)
                yield from recipe_of(test).lines(replace(replay, algorithm=test, steps=steps[i + 1 : end]))
            case ProofDoesNotFit():
                yield Fact("No proof fits the time budget.")


RECIPES = {ALGORITHM.id: of_test(lines, by_division, prime_or_composite(range(5001, 30_000, 2), least=23), size=4)}
