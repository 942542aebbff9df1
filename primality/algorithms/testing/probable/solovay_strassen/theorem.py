from collections.abc import Sequence

from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.choosing import Bases, powers
from primality.algorithms.testing.probable.bases.steps import RoundsEnding, RoundStep
from primality.algorithms.testing.probable.bases.theorem import Liars, try_rounds
from primality.algorithms.testing.probable.solovay_strassen.steps import (
    EulerCriterion,
    EulerExponent,
    EulerFails,
    EulerHolds,
    EulerStep,
)
from primality.arithmetic.integers import long_jacobi, proper_factor, signed
from primality.core.generators import Narrated


def euler_test(n: int, bases: Bases) -> Narrated[EulerStep, Witness | None]:
    """Euler's criterion: if the odd n is prime, a^((n−1)/2) ≡ (a/n) ≠ 0."""
    half = (n - 1) // 2
    yield EulerExponent(half)
    witness = None
    for a, power in powers(bases):
        x = signed((yield from power(a, half, n)), n)
        symbol = yield from long_jacobi(a, n)
        yield EulerCriterion(a, symbol, x, n)
        if x == symbol != 0:
            yield EulerHolds(a)
            continue
        shared = proper_factor(a, n)
        yield EulerFails(a, shared)
        witness = witness or Witness(a, shared)
        if not bases.try_all:
            break
    return witness


def solovay_strassen(
    n: int, bases: Sequence[int] | None, rounds: int, seed: int, all_bases: bool
) -> Narrated[EulerStep | RoundStep, RoundsEnding]:
    """The bases that satisfy Euler's criterion for a composite form a
    proper subgroup: at most one in 2."""
    liars = Liars("euler", one_in=2)
    return try_rounds(n, euler_test, liars, bases, rounds, seed, all_bases)
