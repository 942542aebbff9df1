from math import isqrt

from primality.algorithms.workings.counting.long_count import LONG, many_crossings
from primality.algorithms.workings.counting.steps import AllStanding, CountStep, Crossing, OnlyPrimesStand, PrimesUpTo
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import Narrated


def prime_pi(x: int) -> Narrated[CountStep, PrimesUpTo]:
    """What the sieve of Eratosthenes leaves standing of 2, …, x is prime."""
    top = max(x, 1)
    yield AllStanding(top - 1, x)
    if x > LONG:
        standing = yield from many_crossings(x)
    else:
        standing = yield from crossings(top)
    yield OnlyPrimesStand(standing, isqrt(top))
    return PrimesUpTo(standing, x)


def crossings(x: int) -> Narrated[Crossing, int]:
    """S[v] counts the numbers from 2 to v that the sieve has left standing.

    The prime p crosses out pm for each m from p to v/p that still stands. So
    only the values v = ⌊x/k⌋ are needed, and there are about 2√x of them.
    """
    root = isqrt(x)
    large = [x // k for k in range(1, root + 1)]
    small = list(range(x // root - 1, 0, -1))
    S = {v: v - 1 for v in large + small}
    for p in primes_up_to(root):
        crossed = S[x // p] - S[p - 1]
        for v in large + small:
            if v >= p * p:
                S[v] -= S[v // p] - S[p - 1]
        yield Crossing(p, crossed, S[x], x)
    return S[x]
