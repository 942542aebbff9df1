from primality.algorithms.testing.conditional.lehmann.theorem import half_powers
from primality.algorithms.testing.endings import Composite, Power, Prime, Witness
from primality.algorithms.testing.general.selfridge_weinberger.steps import (
    MissesMinusOne,
    Pseudosquare,
    SelfridgeWeinbergerStep,
    SignRule,
)
from primality.algorithms.testing.probable.bases.choosing import Bases
from primality.algorithms.testing.steps import PerfectPower, PerfectPowerCheck
from primality.arithmetic.powers import perfect_power
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import Narrated

PSEUDOSQUARES = {
    3: 73,
    7: 1009,
    13: 8089,
    19: 53_881,
    29: 117_049,
    37: 1_083_289,
    53: 22_000_801,
    67: 175_244_281,
    79: 898_716_289,
    101: 10_310_263_441,
    103: 23_616_331_489,
    127: 196_265_095_009,
}
"""For each p, the least non-square ≡ 1 (mod 8) that is a quadratic residue
of every odd prime up to p. Computed by Lehmer, Lehmer and Shanks; as in
Kranakis, "Primality Tests" (1984), figure 2."""


def selfridge_weinberger(n: int) -> Narrated[SelfridgeWeinbergerStep, Prime | Composite]:
    """An odd n below the pseudosquare of p is prime iff it is no perfect
    power, q^((n−1)/2) ≡ ±1 for each prime q ≤ p, some q gives −1 when
    n ≡ 1 (mod 8), and 2 gives −1 when n ≡ 5 (mod 8).

    Kranakis asks for a −1 whatever n is, which wrongly rejects primes
    ≡ 7 (mod 8) such as 23 and 311.
    """
    p = min(p for p in PSEUDOSQUARES if n < PSEUDOSQUARES[p])
    yield Pseudosquare(p, PSEUDOSQUARES[p])
    if root := (yield from perfect_power(n)):
        yield PerfectPower(*root)
        return Power(*root)
    yield PerfectPowerCheck()
    found = yield from half_powers(n, Bases.of(*primes_up_to(p)))
    if isinstance(found, Witness):
        return found
    holds = n % 4 == 3 or found == 2 or (n % 8 == 1 and found is not None)
    yield SignRule(n % 8, holds)
    return Prime() if holds else MissesMinusOne()
