"""Powers that are one value among many in a run. They can be stopped, but do not move its progress."""

from primality.arithmetic import kernels
from primality.arithmetic.polynomials import Terms
from primality.core.generators import TICK, Quiet, silently


def power(a: int, e: int, n: int) -> Quiet[int]:
    """a^e mod n"""
    return silently(kernels.power(a, e, n))


def short_power(a: int, e: int, n: int) -> Quiet[int]:
    """a^e mod n, for an n so short that a kernel would only cost time."""
    yield TICK
    return pow(a, e, n)


def cyclic_power(f: Terms, e: int, r: int, n: int) -> Quiet[list[list[int]]]:
    """f^e modulo (n, x^r − 1)"""
    return silently(kernels.cyclic_power(f, e, r, n))
