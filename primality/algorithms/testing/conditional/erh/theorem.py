from collections.abc import Callable

from primality.algorithms.testing.conditional.erh.steps import BachBound, BoundReached, ErhStep, PrimeIfErh
from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.choosing import Bases
from primality.arithmetic.logarithms import erh_bound
from primality.core.generators import Narrated, S


def small_bases(n: int) -> Narrated[BachBound, Bases]:
    """Bach (1990): under the ERH, a proper subgroup of the units modulo n
    omits some a < 2 ln² n."""
    bound = erh_bound(n)
    yield BachBound(bound)
    return Bases(range(2, bound + 1), bound - 1)


def try_small_bases(
    n: int, test: Callable[[int, Bases], Narrated[S, Witness | None]]
) -> Narrated[S | ErhStep, Witness | PrimeIfErh]:
    """For a test whose liars all lie in a proper subgroup."""
    bases = yield from small_bases(n)
    if witness := (yield from test(n, bases)):
        return witness
    bound = bases.count + 1
    yield BoundReached(bound)
    return PrimeIfErh(bound)
