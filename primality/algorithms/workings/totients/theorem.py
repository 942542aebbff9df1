from math import lcm, prod

from primality.algorithms.workings.parts import PrimePowers, primes_of
from primality.algorithms.workings.totients.steps import (
    LambdaLine,
    LambdaOf,
    LeastCommon,
    Multiplied,
    PhiLine,
    PhiOf,
    TotientStep,
)
from primality.core.generators import Narrated


def phi(n: int) -> Narrated[TotientStep, PhiOf]:
    """By the Chinese remainder theorem, a unit modulo n is a choice of one
    unit modulo each prime power in n."""
    primes = yield from primes_of(n)
    yield PrimePowers(n, len(primes), primes)
    counts = []
    for p, k in primes.items():
        count = p ** (k - 1) * (p - 1)
        yield PhiLine(p, k, p**k, count)
        counts.append(count)
    value = prod(counts)
    yield Multiplied(value, counts, n)
    return PhiOf(value, n)


def carmichael(n: int) -> Narrated[TotientStep, LambdaOf]:
    """The units modulo a prime power have a generator, so λ is φ there. The
    exception is 2^k for k ≥ 3, where every unit's order divides 2^(k−2)."""
    primes = yield from primes_of(n)
    yield PrimePowers(n, len(primes), primes)
    exponents = []
    for p, k in primes.items():
        exponent = 2 ** (k - 2) if p == 2 and k >= 3 else p ** (k - 1) * (p - 1)
        yield LambdaLine(p, k, p**k, exponent)
        exponents.append(exponent)
    value = lcm(*exponents)
    yield LeastCommon(value, exponents, n)
    return LambdaOf(value, n)
