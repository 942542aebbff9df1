"""Compares n with a power, from as few of the power's first bits as will do."""

from primality.algorithms.factoring.methods.perfect_power.floats import Float, ceil_lg, trunc
from primality.core.generators import TICK, Quiet

ONE = Float(1)


def power(r: Float, k: int, b: int) -> Float:
    """r^k, with each product cut to its first b bits."""
    if k == 1:
        return trunc(r, b)
    if k % 2 == 0:
        half = power(r, k // 2, b)
        return trunc(half * half, b)
    return trunc(power(r, k - 1, b) * trunc(r, b), b)


def compare(n: int, x: int, k: int) -> Quiet[tuple[int, int]]:
    """The sign of n − x^k, and how many bits it took to see it."""
    f, b = n.bit_length(), 1
    while True:
        r = power(Float(x), k, b + ceil_lg(8 * k))
        if Float(n) < r:
            return -1, b
        if r * (ONE + Float(1, -b)) <= Float(n):
            return 1, b
        if b >= f:
            return 0, b
        b = min(2 * b, f)
        yield TICK
