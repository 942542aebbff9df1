"""One curve of Lenstra's factoring method, on Montgomery's curves By² = x³ + Ax² + x.

Points are (X : Z) with no y, so P + Q can be computed only when P − Q is known.
"""

from math import gcd

from primality.arithmetic.sieve import primes_between, primes_up_to
from primality.core.generators import TICK, Progress, Quiet

Point = tuple[int, int]
_STAGE_TWO = 50
_STRIDE = 210


def ecm_curve(sigma: int, bound: int, n: int) -> Quiet[int]:
    """A divisor of n, often 1 or n, from Suyama's curve number sigma ≥ 6, for bound ≥ 420.

    It holds the prime p when the point's order modulo p is a product of prime powers ≤ bound
    and at most one prime below 50 times the bound.
    """
    u, v = (sigma * sigma - 5) % n, 4 * sigma % n
    denominator = 16 * u**3 * v % n
    if (common := gcd(denominator, n)) > 1:
        return common
    a24 = (v - u) ** 3 * (3 * u + v) * pow(denominator, -1, n) % n  # (A + 2)/4

    def double(p: Point) -> Point:
        plus, minus = (p[0] + p[1]) ** 2 % n, (p[0] - p[1]) ** 2 % n
        return plus * minus % n, (plus - minus) * (minus + a24 * (plus - minus) % n) % n

    def add(p: Point, q: Point, difference: Point) -> Point:
        s, t = (p[0] - p[1]) * (q[0] + q[1]) % n, (p[0] + p[1]) * (q[0] - q[1]) % n
        return difference[1] * ((s + t) ** 2 % n) % n, difference[0] * ((s - t) ** 2 % n) % n

    def multiple(k: int, p: Point) -> Point:
        low, high = p, double(p)
        for bit in f"{k:b}"[1:]:
            low, high = (add(low, high, p), double(high)) if bit == "1" else (double(low), add(low, high, p))
        return low

    point = u**3 % n, v**3 % n
    for prime in primes_up_to(bound):
        k = prime
        while k * prime <= bound:
            k *= prime
        point = multiple(k, point)
        yield Progress(prime / bound / 2)
    if (common := gcd(point[1], n)) > 1:
        return common

    # A prime 210m ± j kills the point when the multiples 210m and j have the same x.
    small = {j: multiple(j, point) for j in range(1, _STRIDE // 2, 2) if gcd(j, _STRIDE) == 1}
    m = bound // _STRIDE
    stride = multiple(_STRIDE, point)
    before, giant = multiple(m - 1, stride), multiple(m, stride)
    differences = 1
    for prime in primes_between(bound + 1, _STAGE_TWO * bound):
        while prime > m * _STRIDE + _STRIDE // 2:
            before, giant, m = giant, add(giant, stride, before), m + 1
            yield TICK
        x, z = small[abs(prime - m * _STRIDE)]
        differences = differences * ((giant[0] * z - x * giant[1]) % n) % n
    return gcd(differences, n)
