from primality.algorithms.testing.conditional.erh.steps import ErhStep, PrimeIfErh
from primality.algorithms.testing.conditional.erh.theorem import try_small_bases
from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.miller_rabin.steps import StrongStep
from primality.algorithms.testing.probable.miller_rabin.theorem import strong_test
from primality.core.generators import Narrated


def miller(n: int) -> Narrated[StrongStep | ErhStep, Witness | PrimeIfErh]:
    """The strong liars of a composite lie in a proper subgroup, which under
    the ERH omits some a < 2 ln² n."""
    return try_small_bases(n, strong_test)
