from math import isqrt

from primality.algorithms.testing.endings import Factor, Prime
from primality.algorithms.testing.general.sieve.steps import CrossedOut, LastNumber, SieveStep, Survivors, Window
from primality.algorithms.testing.general.sieve.window import choose_range, count_out_of_sight, sieving_primes
from primality.core.generators import Narrated


def sieve(n: int, start: int | None) -> Narrated[SieveStep, Factor | Prime]:
    """Cross out the multiples of each prime p ≤ √n, from p² on:
    the primes up to n are what is left."""
    start, first = choose_range(n, start)
    standing = set(range(first, n + 1))
    yield Window(start, first, n)
    yield from count_out_of_sight(start, first)
    factor = None
    for p in (yield from sieving_primes(first, n)):
        multiples = sorted(m for m in standing if m % p == 0 and m >= p * p)
        if count := len(multiples):
            standing -= set(multiples)
            yield CrossedOut(p, multiples, count)
        if n in multiples:
            factor = p
    count = len(standing)
    yield Survivors(count, isqrt(n))
    yield LastNumber(n, factor)
    return Factor(factor) if factor else Prime()
