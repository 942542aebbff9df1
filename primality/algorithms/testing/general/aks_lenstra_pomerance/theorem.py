from collections.abc import Iterable
from itertools import count
from math import isqrt

from primality.algorithms.testing.endings import Composite, Prime, SmallFactor
from primality.algorithms.testing.general.aks.steps import NoSmallFactor
from primality.algorithms.testing.general.aks_lenstra_pomerance.periods import (
    pairs_for,
    period_polynomial,
    product_polynomial,
)
from primality.algorithms.testing.general.aks_lenstra_pomerance.steps import (
    AllHold,
    Degree,
    FailedCondition,
    FrobeniusReturns,
    IsRoot,
    IsUnit,
    PeriodPair,
    PeriodsStep,
    PolynomialBuilt,
    RingCongruence,
    SmallPrime,
    glimpse,
)
from primality.algorithms.testing.general.congruences.steps import (
    FailedCongruence,
    NoFactorPossible,
    NoRoom,
    OutOfMemory,
    ProvedByCongruences,
)
from primality.algorithms.testing.general.roots.theorem import try_roots
from primality.algorithms.testing.general.trial_division.theorem import least_factor
from primality.algorithms.testing.steps import DivisorFound
from primality.arithmetic.integers import small_factors
from primality.arithmetic.kernels import ring_power
from primality.arithmetic.logarithms import lg_above
from primality.arithmetic.modular import is_unit
from primality.arithmetic.polynomials import Polynomial, Ring
from primality.core.generators import TICK, Narrated, Progress, part, silently

MAX_BITS = 512


def aks_lenstra_pomerance(n: int) -> Narrated[PeriodsStep, Prime | Composite | OutOfMemory]:
    """Lenstra and Pomerance, "Primality testing with Gaussian periods", as in
    Crandall and Pomerance, "Prime Numbers", section 4.5.

    Let f be monic, of degree d > lg² n, and meet the three conditions below.
    Let n be no perfect power, and have no factor up to √d lg n. If
    (x + a)^n ≡ x^n + a modulo (n, f) for all a ≤ √d lg n, then n is prime.
    """
    if power := (yield from try_roots(n)):
        return power
    if n.bit_length() > MAX_BITS:
        yield NoRoom()
        return OutOfMemory()

    lg_squared = lg_above(n) ** 2
    for d in count(int(lg_squared) + 1):
        if pairs := pairs_for(d, n):
            break
        yield TICK
    a_max = isqrt(int(d * lg_squared))
    yield Degree(int(lg_squared), d, a_max)
    for pair in pairs:
        polynomial = yield from period_polynomial(pair)
        yield PeriodPair(pair.r, pair.q, polynomial)

    # This comes before f, whose making divides by the numbers up to d.
    bound = max(d, a_max)
    if factor := (yield from silently(least_factor(n, min(bound, n - 1)))):
        yield DivisorFound(factor, n)
        return SmallFactor(factor)
    if n <= bound:
        yield SmallPrime(bound)
        return NoFactorPossible()
    yield NoSmallFactor(bound)

    f = yield from product_polynomial(pairs, n)
    yield PolynomialBuilt(f)
    x_to_n = yield from silently(ring_power([0, 1], n, f, n))
    if failure := (yield from part(three_conditions(n, f, x_to_n), 0, 0.7)):
        return failure
    if failed := (yield from part(congruences(n, f, x_to_n, a_max), 0.7, 1)):
        return failed
    yield AllHold(a_max)
    return ProvedByCongruences()


def three_conditions(
    n: int, f: Polynomial, x_to_n: Polynomial
) -> Narrated[IsRoot | FrobeniusReturns | IsUnit, FailedCondition | None]:
    """Modulo a prime n, they say that f is irreducible, as ours is."""
    ring, d = Ring(f, n), len(f) - 1
    yield Progress(note="Checking that f(x^{n}) = 0")
    value = [0]
    for i, c in enumerate(reversed(f)):  # Horner's rule
        value = ring.plus(ring.times(value, x_to_n), [c])
        yield Progress(0.2 * i / d)
    yield IsRoot(glimpse(value))
    if any(value):
        return FailedCondition(1)

    # x^(n^k) − x, for k = d and for d/l with each prime l | d
    yield Progress(note="Raising x to the power n, d times")
    power, done, less_x = x_to_n, 1, {}
    for k in sorted({d, *(d // prime for prime in small_factors(d))}):
        raising = ring_power(power, n ** (k - done), f, n)
        power, done = (yield from part(raising, 0.2 + 0.8 * done / d, 0.2 + 0.8 * k / d)), k
        less_x[k] = ring.plus(power, [0, -1])
    yield FrobeniusReturns(d, glimpse(less_x[d]))
    if any(less_x[d]):
        return FailedCondition(2)

    for prime in small_factors(d):
        unit = yield from is_unit(less_x[d // prime], f, n)
        yield IsUnit(prime, d // prime, glimpse(less_x[d // prime]), unit)
        if not unit:
            return FailedCondition(3)
    return None


def congruences(
    n: int, f: Polynomial, x_to_n: Polynomial, a_max: int
) -> Narrated[RingCongruence, FailedCongruence | None]:
    yield Progress(note=f"Checking {a_max:,} congruences")
    values = range(1, a_max + 1)
    for a, power_of_x_plus in ring_power.for_each(values, a_max, x_plus):
        left = yield from power_of_x_plus(a, n, f, n)
        right = [(x_to_n[0] + a) % n, *x_to_n[1:]]
        yield RingCongruence(a, left == right, glimpse(left), glimpse(right))
        if left != right:
            return FailedCongruence(a)
    return None


def x_plus(values: Iterable[int], e: int, f: Polynomial, n: int) -> Iterable[tuple[Polynomial, int, Polynomial, int]]:
    """Each (x + a)^e modulo (n, f), as its kernel takes it."""
    return (([a, 1], e, f, n) for a in values)
