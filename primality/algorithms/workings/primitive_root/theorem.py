from itertools import count
from math import gcd

from primality.algorithms.workings.parts import PrimePowers, phi_and_its_primes, primes_of
from primality.algorithms.workings.primitive_root.steps import (
    Candidate,
    EveryOrder,
    Generates,
    GeneratorStep,
    NoPrimitiveRoot,
    NotCyclic,
    PrimitiveRoot,
    UnitCount,
)
from primality.arithmetic.integers import order
from primality.arithmetic.interim import power
from primality.core.generators import Narrated

MOST_UNITS_LISTED = 1000


def primitive_root(n: int) -> Narrated[GeneratorStep, PrimitiveRoot | NoPrimitiveRoot]:
    """Gauss: there is one iff n is 1, 2, 4, p^k or 2p^k for an odd prime p."""
    primes = yield from primes_of(n)
    yield PrimePowers(n, len(primes), primes)
    odd_primes = [p for p in primes if p > 2]
    g = None
    if n in (1, 2, 4) or (len(odd_primes) == 1 and n % 4 != 0):
        phi, in_phi = yield from phi_and_its_primes(primes)
        yield UnitCount(phi, in_phi, n)
        g = yield from least_generator(n, phi, list(in_phi))
    else:
        yield NotCyclic(n)
    if n <= 6 * MOST_UNITS_LISTED:  # no larger n has so few units
        orders = {a: order(a, n) for a in range(1, n) if gcd(a, n) == 1}
        if 0 < len(orders) <= MOST_UNITS_LISTED:
            yield EveryOrder(list(orders), list(orders.values()), n)
    return NoPrimitiveRoot(None, n) if g is None else PrimitiveRoot(g, n)


def least_generator(n: int, phi: int, primes: list[int]) -> Narrated[GeneratorStep, int]:
    """The order of g divides φ(n). If it is less, it divides some φ(n)/q."""
    units = (g for g in count(2 if phi > 1 else 1 % n) if gcd(g, n) == 1)
    while True:
        g = next(units)
        for q in primes:
            x = yield from power(g, phi // q, n)
            yield Candidate(g, q, phi // q, x, n)
            if x == 1:
                break
        else:
            yield Generates(g, phi)
            return g
