from math import prod

from primality.algorithms.testing.endings import Composite, Prime
from primality.algorithms.testing.general.apr_cl.parameters import e, pairs_of, parameters
from primality.algorithms.testing.general.cyclotomy.steps import CyclotomyStep, LargestModulus, Pair
from primality.algorithms.testing.general.cyclotomy.theorem import cyclotomy_test
from primality.arithmetic.cyclotomic import Cyclotomic
from primality.arithmetic.integers import small_factors
from primality.arithmetic.interim import power
from primality.arithmetic.polynomials import Polynomial
from primality.core.generators import Narrated, Quiet


def apr_cl(n: int) -> Narrated[CyclotomyStep, Prime | Composite]:
    """Cohen and Lenstra, "Primality testing and Jacobi sums" (1984).

    Let s > √n divide e(t). Let the Jacobi sums of each q | s and each prime
    power p^k in q − 1 give a root of unity, and let L_p hold for each p | t.
    Then every divisor of n is n^i mod s for some i < t.
    """
    t, kept = parameters(n)
    yield LargestModulus(e(t))
    s = prod(kept.values())
    pairs = [pair for q in kept for pair in pairs_of(q)]
    settled = {p for p in small_factors(t) if p > 2 and pow(n, p - 1, p * p) != 1}
    return (yield from cyclotomy_test(n, t, s, pairs, check_pair, settled, 2))


def check_pair(n: int, pair: Pair) -> Quiet[tuple[int | None, bool]]:
    """Step 4 of algorithm 9.1.28 in Cohen, "A Course in Computational
    Algebraic Number Theory".

    For a prime n the product S of Jacobi sums is a root of unity ζ^h. The
    condition L_p follows when that root is primitive and, for p = 2, q is not
    a square modulo n.
    """
    p, k, q = pair.p, pair.k, pair.q
    if (p, k) == (2, 1):
        sign = {1: 0, n - 1: 1}.get((yield from power(-q % n, (n - 1) // 2, n)))
        return sign, sign == 1 and n % 4 == 1
    ring = Cyclotomic(p, k, n)
    total = yield from jacobi_product(ring, pair)
    h = ring.root_of_unity(total)
    if h is None or h % p == 0:
        return h, False
    return h, p > 2 or (yield from power(q, (n - 1) // 2, n)) == n - 1


def jacobi_product(ring: Cyclotomic, pair: Pair) -> Quiet[Polynomial]:
    """S, for an order m = p^k above 2. It is mostly the product of
    σ_x^−1(J)^⌊nx/m⌋, where σ_x takes ζ to ζ^x."""
    (p, k, q), n, m = pair, ring.n, ring.order
    j = yield from ring.jacobi_sum(q, 1, 1)
    if p > 2:
        total = yield from ring.conjugates_product(j, {x: n * x // m for x in range(m) if x % p})
    elif k == 2:
        square = ring.times(j, j)
        total = yield from ring.power(ring.times(square, [q]), n // 4)
        total = ring.times(total, square) if n % 4 == 3 else total
    else:
        triple = ring.times(j, (yield from ring.jacobi_sum(q, 2, 1)))
        total = yield from ring.conjugates_product(triple, {x: n * x // m for x in range(m) if x % 8 in (1, 3)})
        if n % 8 in (5, 7):
            eighth = yield from ring.jacobi_sum(q, 3 * m // 8, m // 8)
            total = ring.times(total, ring.times(eighth, eighth))
    return total
