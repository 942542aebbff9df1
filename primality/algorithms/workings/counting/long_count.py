"""For a large x, a kernel works out what each prime crosses out. The steps are the same."""

from math import isqrt

from primality.algorithms.workings.counting.steps import Crossing
from primality.arithmetic.kernels import crossed_out
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import Narrated

LONG = 10**6


def many_crossings(x: int) -> Narrated[Crossing, int]:
    standing = x - 1
    for p, crossed in zip(primes_up_to(isqrt(x)), (yield from crossed_out(x)), strict=True):
        standing -= crossed
        yield Crossing(p, crossed, standing, x)
    return standing
