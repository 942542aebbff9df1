from functools import cache
from math import prod

from primality.algorithms.testing.endings import Composite, Prime
from primality.algorithms.testing.general.apr.coordinates import canonical, coordinates
from primality.algorithms.testing.general.cyclotomy.steps import CyclotomyStep, Pair
from primality.algorithms.testing.general.cyclotomy.theorem import auxiliary_primes, cyclotomy_test
from primality.arithmetic.cyclotomic import discrete_logarithms
from primality.arithmetic.integers import small_factors
from primality.arithmetic.interim import cyclic_power
from primality.arithmetic.polynomials import Terms
from primality.core.generators import Narrated, Quiet

_SQUAREFREE_T = (2, 6, 30, 210, 2310, 30030, 510510)


def apr(n: int) -> Narrated[CyclotomyStep, Prime | Composite]:
    """Adleman, Pomerance and Rumely's test, in Lenstra's form with Gauss
    sums.

    Let t be squarefree, and s > √n a product of primes q with q − 1 | t. Let
    every pair p | q − 1 give a root of unity, and let each p | t have
    n^(p−1) ≢ 1 (mod p²) or a root other than 1. Then every divisor of n is
    n^i mod s for some i < t.

    Kranakis skips the Gauss sums of a p with n^(p−1) ≢ 1 (mod p²), which lets
    91 and 119 through.
    """
    t, primes = parameters(n)
    settled = {p for p in small_factors(t) if pow(n, p - 1, p * p) != 1}
    return (yield from cyclotomy_test(n, t, prod(primes), pairs_of(primes), check_pair, settled, 1))


@cache
def _auxiliary(t: int) -> list[int]:
    return auxiliary_primes(t)


def parameters(n: int) -> tuple[int, list[int]]:
    """The least of our t whose primes q multiply to more than √n, and as few
    of them as that takes."""
    t = next(t for t in _SQUAREFREE_T if prod(_auxiliary(t)) ** 2 > n)
    primes = _auxiliary(t)
    return t, next(primes[:k] for k in range(2, len(primes) + 1) if prod(primes[:k]) ** 2 > n)


def pairs_of(primes: list[int]) -> list[Pair]:
    return [Pair(p, 1, q) for q in primes for p in small_factors(q - 1)]


def gauss_sum(logarithms: list[int], p: int, power: int, shift: int = 0) -> Terms:
    """ζ_p^shift times the Gauss sum Σ χ^power(a) ζ_q^a, written with
    ζ_p = x^q and ζ_q = x^p."""
    q = len(logarithms)
    return [[(q * (power * logarithms[a] + shift) + p * a) % (p * q), 1] for a in range(1, q)]


def check_pair(n: int, pair: Pair) -> Quiet[tuple[int | None, bool]]:
    """Find h with G(χ)^n ≡ η^−n G(χ^n) for η = ζ_p^h. For a prime n,
    η = χ(n)."""
    h = yield from matching_root(n, pair, (yield from nth_power(n, pair)))
    return h, bool(h)


def nth_power(n: int, pair: Pair) -> Quiet[list[int]]:
    """G(χ)^n"""
    p, _, q = pair
    logarithms = yield from discrete_logarithms(q)
    terms = yield from cyclic_power(gauss_sum(logarithms, p, 1), n, p * q, n)
    return canonical(terms, p, q, n)


def matching_root(n: int, pair: Pair, left: list[int]) -> Quiet[int | None]:
    p, _, q = pair
    logarithms = yield from discrete_logarithms(q)
    for h in range(p):
        right = yield from coordinates(gauss_sum(logarithms, p, n % p, -h * n % p), p, q, n)
        if left == right:
            return h
    return None
