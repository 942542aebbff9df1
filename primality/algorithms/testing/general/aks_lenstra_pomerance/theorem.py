from math import isqrt

from primality.algorithms.testing.endings import Composite, Prime, SmallFactor
from primality.algorithms.testing.general.aks.steps import NoSmallFactor
from primality.algorithms.testing.general.aks_lenstra_pomerance.pace import (
    least_degree_above,
    powers_of_x_plus,
    repeated_powers,
    value_at,
)
from primality.algorithms.testing.general.aks_lenstra_pomerance.periods import (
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
from primality.algorithms.testing.general.perfect_powers.theorem import try_roots
from primality.algorithms.testing.general.trial_division.theorem import least_factor
from primality.algorithms.testing.steps import DivisorFound
from primality.arithmetic.integers import small_factors
from primality.arithmetic.kernels import ring_power
from primality.arithmetic.logarithms import lg_above
from primality.arithmetic.modular import is_unit
from primality.arithmetic.polynomials import Polynomial, Ring
from primality.core.generators import Narrated, value_only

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
    d, pairs = yield from least_degree_above(int(lg_squared), n)
    a_max = isqrt(int(d * lg_squared))
    yield Degree(int(lg_squared), d, a_max)
    for pair in pairs:
        polynomial = yield from period_polynomial(pair)
        yield PeriodPair(pair.r, pair.q, polynomial)

    # This comes before f, whose making divides by the numbers up to d.
    bound = max(d, a_max)
    if factor := (yield from value_only(least_factor(n, min(bound, n - 1)))):
        yield DivisorFound(factor, n)
        return SmallFactor(factor)
    if n <= bound:
        yield SmallPrime(bound)
        return NoFactorPossible()
    yield NoSmallFactor(bound)

    f = yield from product_polynomial(pairs, n)
    yield PolynomialBuilt(f)
    x_to_n = yield from value_only(ring_power([0, 1], n, f, n))
    if failure := (yield from three_conditions(n, f, x_to_n)):
        return failure
    if failed := (yield from congruences(n, f, x_to_n, a_max)):
        return failed
    yield AllHold(a_max)
    return ProvedByCongruences()


def three_conditions(
    n: int, f: Polynomial, x_to_n: Polynomial
) -> Narrated[IsRoot | FrobeniusReturns | IsUnit, FailedCondition | None]:
    """Modulo a prime n, they say that f is irreducible, as ours is."""
    ring, d = Ring(f, n), len(f) - 1
    value = yield from value_at(f, x_to_n, n)
    yield IsRoot(glimpse(value))
    if any(value):
        return FailedCondition(1)

    # x^(n^k) − x, for k = d and for d/l with each prime l | d
    powers = yield from repeated_powers(x_to_n, {d, *(d // prime for prime in small_factors(d))}, f, n)
    less_x = {k: ring.plus(power, [0, -1]) for k, power in powers.items()}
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
    for a, power_of_x_plus in (yield from powers_of_x_plus(a_max)):
        left = yield from power_of_x_plus(a, n, f, n)
        right = [(x_to_n[0] + a) % n, *x_to_n[1:]]
        yield RingCongruence(a, left == right, glimpse(left), glimpse(right))
        if left != right:
            return FailedCongruence(a)
    return None
