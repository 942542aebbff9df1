from math import gcd

from primality.algorithms.factoring.methods.p_minus_one.steps import (
    AllAtOnce,
    BaseChosen,
    BoundTooSmall,
    Raised,
    ZeroBase,
)
from primality.algorithms.factoring.methods.steps import Failure
from primality.core.generators import Narrated


def p_minus_one(n: int, base: int, bound: int) -> Narrated[BaseChosen | Raised | Failure, int | None]:
    """If p | n and p − 1 divides k!, then a^(k!) ≡ 1 (mod p).
    Each power is the k-th power of the one before."""
    d = gcd(base, n)
    yield BaseChosen(base, d, n)
    if d == n:
        yield ZeroBase()
        return None
    if d > 1:
        return d
    x = base % n
    for i, k in enumerate(range(2, bound + 1), 1):
        before = x
        x = pow(x, k, n)
        d = gcd(x - 1, n)
        yield Raised(i, k, before, x, d, n)
        if d == n:
            yield AllAtOnce()
            return None
        if d > 1:
            return d
    yield BoundTooSmall(bound)
    return None
