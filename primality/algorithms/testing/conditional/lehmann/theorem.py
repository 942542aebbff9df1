from primality.algorithms.testing.conditional.erh.steps import BoundReached, PrimeIfErh
from primality.algorithms.testing.conditional.erh.theorem import small_bases
from primality.algorithms.testing.conditional.lehmann.steps import (
    ContradictsErh,
    HalfPower,
    LehmannStep,
    NoMinusOne,
    SignFails,
    SignHolds,
    SignStep,
)
from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.choosing import Bases, powers
from primality.algorithms.testing.probable.miller_rabin.steps import StrongWitness
from primality.algorithms.testing.probable.miller_rabin.theorem import strong_test
from primality.algorithms.testing.probable.solovay_strassen.steps import EulerExponent
from primality.arithmetic.integers import proper_factor, signed
from primality.core.generators import Narrated


def half_powers(n: int, bases: Bases) -> Narrated[SignStep, Witness | int | None]:
    """Check that a^((n−1)/2) ≡ ±1 (mod n). If there is no witness, give the
    first base whose power is −1, if there is one."""
    half, minus_one_base = (n - 1) // 2, None
    yield EulerExponent(half)
    for a, power in powers(bases):
        x = signed((yield from power(a, half, n)), n)
        yield HalfPower(a, x, n)
        if x not in (1, -1):
            shared = proper_factor(a, n)
            yield SignFails(a, shared)
            return Witness(a, shared)
        if x == -1 and minus_one_base is None:
            minus_one_base = a
        yield SignHolds(a)
    return minus_one_base


def lehmann(n: int) -> Narrated[LehmannStep, Witness | PrimeIfErh | ContradictsErh]:
    """Under the ERH, n is prime iff a^((n−1)/2) ≡ ±1 for all a < 2 ln² n,
    with −1 at least once.

    If −1 never appears, n is composite only under the hypothesis. That is
    not enough for the verdict, so the strong test is asked for a witness.
    """
    bases = yield from small_bases(n)
    found = yield from half_powers(n, bases)
    if isinstance(found, Witness):
        return found
    if found is not None:
        bound = bases.count + 1
        yield BoundReached(bound, needs_minus_one=True)
        return PrimeIfErh(bound)
    yield NoMinusOne()
    if strong := (yield from strong_test(n, bases)):
        return StrongWitness(strong.witness, strong.factor)
    return ContradictsErh()
