from primality.algorithms.testing.general.apr.coordinates import canonical
from primality.algorithms.testing.general.apr.gauss_sum.steps import Conjugate, GaussPower, GaussRoot, GaussStep
from primality.algorithms.testing.general.apr.theorem import gauss_sum, matching_root, nth_power
from primality.algorithms.testing.general.cyclotomy.steps import Pair
from primality.algorithms.testing.general.cyclotomy.sums import Character, RootOfUnity
from primality.arithmetic.cyclotomic import discrete_logarithms
from primality.core.generators import Narrated


def gauss_root(n: int, p: int, k: int, q: int) -> Narrated[GaussStep, RootOfUnity]:
    """One cell of APR's grid: the η = ζ_p^h with G(χ)^n ≡ η^−n G(χ^n)."""
    logarithms = yield from discrete_logarithms(q)
    yield Character(p, q, logarithms)
    left = yield from nth_power(n, Pair(p, k, q))
    yield GaussPower(left)
    right = canonical(gauss_sum(logarithms, p, n % p), p, q, n)
    yield Conjugate(right)
    h = yield from matching_root(n, Pair(p, k, q), left)
    yield GaussRoot(h, p, n)
    return RootOfUnity(h)
