from primality.algorithms.factoring.methods.perfect_power.comparing import ONE, compare, power
from primality.algorithms.factoring.methods.perfect_power.floats import Float, ceil_lg, div, trunc
from primality.algorithms.factoring.methods.perfect_power.steps import (
    Compared,
    ExponentTried,
    Halved,
    Improved,
    NoPower,
    Reciprocal,
    RootsStep,
    Rounded,
)
from primality.algorithms.factoring.methods.steps import Failure
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import Narrated, value_only

QUARTER = Float(1, -2)


def perfect_power(n: int) -> Narrated[RootsStep | Failure, int | None]:
    """An x with n = x^p for a prime p, after Bernstein, "Detecting perfect
    powers in essentially linear time" (1998)."""
    f = n.bit_length()  # ⌊lg 2n⌋
    y = yield from value_only(nroot(Float(n), 1, 3 + -(-f // 2)))
    yield Reciprocal(f, y, n)
    for p in primes_up_to(f - 1):
        b = 3 + -(-f // p)
        yield ExponentTried(p, f, b)
        r = yield from nroot(y, p, b)
        x = r.nearest()
        close = x > 0 and abs(r - Float(x)) < QUARTER
        yield Rounded(r, x, close)
        if close:
            sign, bits = yield from compare(n, x, p)
            yield Compared(x, p, bits, sign, n)
            if sign == 0:
                return x
    yield NoPower(f)
    return None


def nroot(y: Float, k: int, b: int) -> Narrated[Halved | Improved, Float]:
    """y^(−1/k), with a relative error below 2^−b.

    Halving is good for only ⌈lg 8k⌉ bits. Newton's method then nearly
    doubles the number of good bits, as often as is needed.
    """
    if b <= ceil_lg(8 * k):
        return (yield from by_halving(y, k, b))
    fewer = ceil_lg(2 * k) + -((ceil_lg(2 * k) - b) // 2)
    B = 2 * fewer + 4 - ceil_lg(k)
    z = yield from nroot(y, k, fewer)
    # z ← ((k + 1) z − z^(k+1) y) / k
    product = trunc(power(z, k + 1, B) * trunc(y, B), B)
    z = div(trunc(z, B) * Float(k + 1) - product, k, B)
    yield Improved(b, z)
    return z


def by_halving(y: Float, k: int, b: int) -> Narrated[Halved, Float]:
    """Search for the z with z^k y = 1, one bit at a time."""
    g = ceil_lg(y.m) + y.e  # 2^(g−1) < y ≤ 2^g
    a = -g // k
    B = ceil_lg(66 * (2 * k + 1))
    z = Float(3, a - 1)
    yield Halved(1, z)
    for j in range(1, b):
        r = trunc(power(z, k, B) * trunc(y, B), B)
        up, down = r <= Float(993, -10), r > ONE  # neither, if r is near 1
        z += Float(up - down, a - j - 1)
        yield Halved(j + 1, z)
    return z
