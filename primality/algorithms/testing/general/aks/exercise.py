from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.exercise import by_division, of_test, prime_or_composite
from primality.algorithms.testing.general.aks import ALGORITHM
from primality.algorithms.testing.general.aks.steps import BOUNDS, Modulus, NoSmallFactor, OrderBound, OrderOf
from primality.algorithms.testing.general.congruences.exercise import about_congruences
from primality.algorithms.testing.general.perfect_powers.exercise import about_roots
from primality.algorithms.testing.steps import DivisorFound
from primality.asking import common
from primality.asking.script import Fact, Line


def lines(replay: Replay) -> Iterator[Line]:
    n, r = replay.n, 0
    for step in replay.steps:
        yield from about_roots(step, n)
        yield from about_congruences(step)
        match step:
            case OrderBound():
                text = (
                    "With lg for the logarithm to base 2, $formula rounds down to $bound. The order must be above that."
                )
                yield Fact(text, formula=BOUNDS[step.variant][0], bound=step.bound)
            case OrderOf():
                yield common.order(n, step.r, step.order)
            case Modulus(r=r):
                yield common.totient(r, step.phi)
            case DivisorFound() | NoSmallFactor():
                yield common.least_factor(n, min(r, n - 1), step.factor if isinstance(step, DivisorFound) else None)


RECIPES = {ALGORITHM.id: of_test(lines, by_division, prime_or_composite(range(1001, 15_000, 2)), size=8)}
