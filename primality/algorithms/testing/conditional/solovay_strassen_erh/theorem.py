from primality.algorithms.testing.conditional.erh.steps import ErhStep, PrimeIfErh
from primality.algorithms.testing.conditional.erh.theorem import try_small_bases
from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.solovay_strassen.steps import EulerStep
from primality.algorithms.testing.probable.solovay_strassen.theorem import euler_test
from primality.core.generators import Narrated


def solovay_strassen_erh(n: int) -> Narrated[EulerStep | ErhStep, Witness | PrimeIfErh]:
    """The Euler liars of a composite form a proper subgroup, which under
    the ERH omits some a < 2 ln² n."""
    return try_small_bases(n, euler_test)
