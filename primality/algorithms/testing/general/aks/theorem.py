from fractions import Fraction
from itertools import count
from math import gcd, isqrt

from primality.algorithms.testing.endings import Composite, Prime, SmallFactor
from primality.algorithms.testing.general.aks.steps import AksStep, Modulus, NoSmallFactor, OrderBound, OrderOf, SizeOfN
from primality.algorithms.testing.general.congruences.steps import (
    CongruencesHold,
    NoFactorPossible,
    OutOfMemory,
    ProvedByCongruences,
)
from primality.algorithms.testing.general.congruences.theorem import check_congruences
from primality.algorithms.testing.general.perfect_powers.theorem import try_roots
from primality.algorithms.testing.general.trial_division.theorem import least_factor
from primality.algorithms.testing.steps import DivisorFound
from primality.arithmetic.integers import order, totient
from primality.arithmetic.logarithms import lg_above
from primality.core.generators import Narrated, value_only


def aks(n: int, variant: str) -> Narrated[AksStep, Prime | Composite | OutOfMemory]:
    """Let n be no perfect power, have order above lg² n modulo r, and have
    no factor up to r. Then n is prime iff (x + a)^n ≡ x^n + a modulo
    (n, x^r − 1) for all a ≤ √φ(r) lg n.

    Agrawal, Kayal and Saxena, "PRIMES is in P" (2004). The variants are
    the bounds of other textbooks.

    >>> from primality import run
    >>> [run(31, "aks").evidence[name] for name in ("r", "order", "a_max")]
    [29, 28, 26]
    """
    lg = Fraction(1) if n == 2 else lg_above(n)
    lg_squared = (4 if variant == "conservative" else 1) * lg**2
    bound = int(lg_squared)
    yield OrderBound(variant, bound)

    # Step 1
    if power := (yield from try_roots(n)):
        return power

    # Step 2. An order is below r, so no smaller r than this can serve.
    for r in count(bound + 2):
        if gcd(r, n) == 1:
            k = order(n, r)
            yield OrderOf(r, k, bound)
            if k > bound:
                break
    phi = totient(r)
    a_max = isqrt(int((r if variant == "sqrt-r" else phi) * lg_squared))
    yield Modulus(r, k, phi, a_max)

    # Step 3. n itself is no factor, even when n ≤ r.
    if d := (yield from value_only(least_factor(n, min(r, n - 1)))):
        yield DivisorFound(d, n)
        return SmallFactor(d)
    yield NoSmallFactor(r)

    # Step 4
    yield SizeOfN(r, n <= r)
    if n <= r:
        return NoFactorPossible()

    # Step 5
    if failure := (yield from check_congruences(n, r, range(1, a_max + 1))):
        return failure

    # Step 6
    yield CongruencesHold(a_max, r)
    return ProvedByCongruences()
