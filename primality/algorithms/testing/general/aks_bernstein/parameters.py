"""Choosing r and s for Bernstein's inequality. Floating point only guides the choice."""

from bisect import bisect_left
from math import isqrt, lgamma, log

from primality.arithmetic.integers import is_small_prime, order
from primality.arithmetic.kernels import cyclic_seconds
from primality.core.generators import TICK, Quiet


def shape(r: int) -> tuple[int, int, int, int]:
    """Bernstein's d, i and j for this r, and the exponent ⌈√((r − 1)/3)⌉."""
    d = (r - 1) // 2
    near = 19 * r // 40
    return d, min(near, d), min(near, r - 2 - d), isqrt(-(-(r - 1) // 3) - 1) + 1


def binomials(r: int, s: int) -> list[tuple[int, int]]:
    d, i, j, _ = shape(r)
    return [(2 * s, i), (d, i), (2 * s - i, j), (r - 2 - d, j)]


def estimated_s(n: int, r: int) -> int:
    """About the least s that satisfies the inequality."""

    def logarithm(s: int) -> float:
        return sum(lgamma(a + 1) - lgamma(b + 1) - lgamma(a - b + 1) for a, b in binomials(r, s))

    first = r // 2 + 1
    return first + bisect_left(range(first, 2**30), shape(r)[3] * log(n), key=logarithm)


def choose_r(n: int) -> Quiet[int]:
    """The prime with n as a primitive root that makes the whole test cheapest, of the first few dozen."""
    costs: dict[int, float] = {}
    r = max(2, n.bit_length() ** 2 // 200)
    while len(costs) < 30:
        r += 1
        if is_small_prime(r) and n % r and order(n, r) == r - 1:
            s = estimated_s(n, r)
            costs[r] = s * n.bit_length() * cyclic_seconds(1 << r.bit_length(), n) + 4e-8 * s * s
            yield TICK
    return min(costs, key=costs.__getitem__)
