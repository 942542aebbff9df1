from math import comb, isqrt, prod

from primality.algorithms.testing.endings import Composite, Prime, SmallFactor
from primality.algorithms.testing.general.aks.steps import NoSmallFactor
from primality.algorithms.testing.general.aks_bernstein.parameters import binomials, choose_r, estimated_s, shape
from primality.algorithms.testing.general.aks_bernstein.steps import (
    BernsteinParameters,
    BernsteinStep,
    FermatOnAll,
    Inequality,
    RootCovered,
)
from primality.algorithms.testing.general.congruences.steps import (
    CongruencesHold,
    NoFactorPossible,
    NoRoom,
    OutOfMemory,
    ProvedByCongruences,
)
from primality.algorithms.testing.general.congruences.theorem import check_congruences
from primality.algorithms.testing.general.perfect_powers.theorem import try_roots
from primality.algorithms.testing.general.trial_division.theorem import least_factor
from primality.algorithms.testing.probable.fermat.steps import FermatPower, FermatWitness
from primality.algorithms.testing.steps import DivisorFound
from primality.arithmetic.interim import short_power
from primality.core.generators import Narrated, value_only

MAX_BITS = 2048


def aks_bernstein(n: int) -> Narrated[BernsteinStep, Prime | Composite | OutOfMemory]:
    """Bernstein, "Proving primality after Agrawal-Kayal-Saxena",
    theorem 4.1, with S = {2, …, s + 1}.

    Let n be no perfect power, be a primitive root modulo the prime r, and
    have no factor up to (s + 1)². Let
    C(2s, i) C(d, i) C(2s − i, j) C(r − 2 − d, j) ≥ n^⌈√((r − 1)/3)⌉.
    If b^(n−1) ≡ 1 (mod n) and (x − b)^n ≡ x^n − b modulo (n, x^r − 1) for
    every b in S, then n is prime.
    """
    if power := (yield from try_roots(n)):
        return power
    if n.bit_length() > MAX_BITS:
        yield NoRoom()
        return OutOfMemory()

    r = yield from choose_r(n)
    s, exponent = estimated_s(n, r), shape(r)[3]
    while (left := prod(comb(a, b) for a, b in binomials(r, s))) < n**exponent:
        s += 1
    yield BernsteinParameters(r, s)
    yield Inequality(r, s, left, exponent, n**exponent)

    bound = (s + 1) ** 2
    if d := (yield from value_only(least_factor(n, min(bound, isqrt(n))))):
        yield DivisorFound(d, n)
        return SmallFactor(d)
    if isqrt(n) <= bound:
        yield RootCovered()
        return NoFactorPossible()
    yield NoSmallFactor(bound)

    for b in range(2, s + 2):
        x = yield from short_power(b, n - 1, n)
        if x != 1:
            yield FermatPower(b, x, n)
            return FermatWitness(b, residue=x)
    yield FermatOnAll(s + 1)

    if failure := (yield from check_congruences(n, r, range(-2, -s - 2, -1))):
        return failure
    yield CongruencesHold(s, r)
    return ProvedByCongruences()
