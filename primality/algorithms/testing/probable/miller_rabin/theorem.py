from collections.abc import Sequence
from math import gcd

from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.choosing import Bases, powers
from primality.algorithms.testing.probable.bases.steps import RoundsEnding, RoundStep
from primality.algorithms.testing.probable.bases.theorem import Liars, try_rounds
from primality.algorithms.testing.probable.miller_rabin.pace import with_long_chains
from primality.algorithms.testing.probable.miller_rabin.steps import (
    ChainFails,
    ChainPasses,
    ChainStart,
    RootOfOne,
    Split,
    Squaring,
    StrongStep,
)
from primality.arithmetic.chains import is_long
from primality.arithmetic.integers import proper_factor, signed, split_power
from primality.core.generators import Narrated


def strong_test(n: int, bases: Bases) -> Narrated[StrongStep, Witness | None]:
    """Write n − 1 = 2^s d with d odd. If n is prime, then a^d ≡ 1,
    or a^(2^i d) ≡ −1 for some i < s.

    Squaring a^d s times gives a^(n−1) = 1, and modulo a prime only ±1
    square to 1. Any other square root x of 1 makes n divide
    (x − 1)(x + 1) but neither bracket, which gives away a factor.
    """
    s, d = split_power(n - 1)
    yield Split(s, d)
    if is_long(s, n):
        return (yield from with_long_chains(n, bases, judge))
    witness = None
    for a, power in powers(bases):
        x = yield from power(a, d, n)
        x = signed(x, n)  # n − 1 is written as −1
        yield ChainStart(a, x, d)
        i, previous = 0, x
        while x not in (1, -1) and i < s - 1:
            previous = x
            x = signed(x * x, n)
            i += 1
            yield Squaring(a, i, x, previous)
        found = yield from judge(a, i, x, previous, n)
        witness = witness or found
        if witness and not bases.try_all:
            break
    return witness


def judge(a: int, i: int, x: int, previous: int, n: int) -> Narrated[StrongStep, Witness | None]:
    """The chain of the base a has ended in x, after i squarings."""
    if x == -1 or (x == 1 and i == 0):
        yield ChainPasses(a, x)
        return None
    factor = shared = proper_factor(a, n)
    root = previous if x == 1 else x
    if root * root % n == 1:
        factor = gcd(root - 1, n)
        yield RootOfOne(root, factor, n)
    yield ChainFails(a, shared)
    return Witness(a, factor)


def miller_rabin(
    n: int, bases: Sequence[int] | None, rounds: int, seed: int, all_bases: bool
) -> Narrated[StrongStep | RoundStep, RoundsEnding]:
    """For an odd composite, at most one base in 4 passes the strong test
    (Rabin and Monier)."""
    liars = Liars("strong", one_in=4)
    return try_rounds(n, strong_test, liars, bases, rounds, seed, all_bases)
