from math import isqrt

from primality.algorithms.workings.counting.pace import in_stretches
from primality.algorithms.workings.counting.steps import AllStanding, CountStep, Crossing, OnlyPrimesStand, PrimesUpTo
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import Narrated


def prime_pi(x: int) -> Narrated[CountStep, PrimesUpTo]:
    """S[v] counts the numbers from 2 to v that the sieve has left standing.

    The prime p crosses out pm for each m from p to v/p that still stands. So
    only the values v = ⌊x/k⌋ are needed, and there are about 2√x of them.
    """
    top = max(x, 1)
    root = isqrt(top)
    values = [*(top // k for k in range(1, root + 1)), *range(top // root - 1, 0, -1)]
    S = {v: v - 1 for v in values}
    yield AllStanding(S[top], x)
    for p in primes_up_to(root):
        crossed, smaller = S[top // p] - S[p - 1], S[p - 1]
        for stretch, progress in in_stretches(values, p):
            for v in stretch:
                S[v] -= S[v // p] - smaller
            yield progress
        yield Crossing(p, crossed, S[top], x)
    yield OnlyPrimesStand(S[top], root)
    return PrimesUpTo(S[top], x)
