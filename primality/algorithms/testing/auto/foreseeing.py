"""How `auto` ends for a number below 2^64, found with no steps and no report. A long list needs only that.

A test holds this equal to the run. Anything that is rare is left to the run itself.
"""

from math import gcd, prod

from primality.algorithms.testing.auto.choices import TRIAL_BOUND
from primality.algorithms.testing.auto.steps import DecidedBy
from primality.algorithms.testing.auto.theorem import SMALL_PRIMES
from primality.algorithms.testing.endings import Factor, Prime
from primality.algorithms.testing.general import trial_division
from primality.algorithms.testing.probable import baillie_psw
from primality.algorithms.testing.probable.baillie_psw.steps import BaseTwoWitness
from primality.arithmetic import gmp
from primality.arithmetic.probable import PROVEN_BELOW, is_probable_prime

_DIVISION, _SCREEN = trial_division.ALGORITHM, baillie_psw.ALGORITHM
_DIVIDES = {p: DecidedBy(Factor(p), _DIVISION.id, _DIVISION.called) for p in SMALL_PRIMES}
_WITNESS, _PRIME = (DecidedBy(ending, _SCREEN.id, _SCREEN.called) for ending in (BaseTwoWitness(2), Prime()))
_FIRST, _OTHERS = prod(SMALL_PRIMES[:9]), prod(SMALL_PRIMES[9:])
_LEAST = (TRIAL_BOUND + 1) ** 2


def foreseen_ending(n: int) -> DecidedBy | None:
    """Its verdict, reason, witness and factor are those of the run. Equal endings are one object."""
    if not _LEAST <= n < PROVEN_BELOW:
        return None
    if (shared := gcd(n % _FIRST, _FIRST)) > 1 or (shared := gcd(_OTHERS % n, n)) > 1:
        return _DIVIDES.get(shared) or _DIVIDES[next(p for p in SMALL_PRIMES if shared % p == 0)]
    if (n - 1) % 2 ** (n.bit_length() // 2) == 0 or n & (n + 1) == 0:  # a Proth or Mersenne number
        return None
    if gmp.pending:
        gmp.expect(3e-5)
    if pow(2, n - 1, gmp.integer(n)) != 1:
        return _WITNESS
    return _PRIME if is_probable_prime(n) else None
