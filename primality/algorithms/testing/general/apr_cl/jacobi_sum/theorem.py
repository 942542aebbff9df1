from primality.algorithms.testing.general.apr_cl.jacobi_sum.steps import JacobiSum, JacobiSumStep, NoSum, SumProduct
from primality.algorithms.testing.general.apr_cl.theorem import jacobi_product
from primality.algorithms.testing.general.cyclotomy.steps import Pair
from primality.algorithms.testing.general.cyclotomy.sums import Character, RootOfUnity
from primality.algorithms.workings.lines import Value
from primality.algorithms.workings.power.theorem import modular_power
from primality.arithmetic.cyclotomic import Cyclotomic, discrete_logarithms
from primality.core.generators import Narrated


def jacobi_root(n: int, p: int, k: int, q: int) -> Narrated[JacobiSumStep, RootOfUnity | Value]:
    """One cell of APR-CL's grid: the Jacobi sum J = Σ χ(x) χ(1 − x), and the
    product S of its conjugates, which for a prime n is a root of unity."""
    if p**k == 2:
        yield NoSum(q)
        return (yield from modular_power(-q, (n - 1) // 2, n))
    logarithms = yield from discrete_logarithms(q)
    yield Character(p**k, q, logarithms)
    ring = Cyclotomic(p, k, n)
    j = yield from ring.jacobi_sum(q, 1, 1)
    yield JacobiSum(j, n)
    s = yield from jacobi_product(ring, Pair(p, k, q))
    h = ring.root_of_unity(s)
    yield SumProduct(s, h, n)
    return RootOfUnity(h)
