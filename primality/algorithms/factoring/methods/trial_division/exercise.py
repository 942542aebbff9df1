from collections.abc import Iterator

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.factoring.methods.exercise import of_method
from primality.algorithms.factoring.methods.trial_division import METHOD
from primality.algorithms.factoring.methods.trial_division.steps import PrimeTried
from primality.asking import common
from primality.asking.script import Line


def lines(replay: Replay) -> Iterator[Line]:
    """Only the first six primes are gone through, or the factor would be the one after the last that is shown."""
    for step in replay.every(PrimeTried)[:6]:
        if step.remainder:
            yield common.remainder(step.n, step.prime, step.remainder)


RECIPES = {METHOD.id: of_method(lines, lambda dice: Case(dice.prime(23, 67) * dice.prime(71, 1999)), size=7)}
