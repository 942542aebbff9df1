from collections.abc import Sequence
from itertools import count
from math import gcd

from primality.algorithms.factoring import Budget, Factorisation, factorise
from primality.algorithms.testing.classical.n_minus_one.economy import bases_to_try, sharing_work
from primality.algorithms.testing.classical.n_minus_one.steps import (
    DoesNotServe,
    Factored,
    NoProof,
    OrderCheck,
    OutOfBudget,
    PrimePower,
    UnprovedFactor,
)
from primality.algorithms.testing.classical.n_minus_one.theorem import (
    checked_factors,
    factor_enough,
    fermat_witness,
    proofs_of,
    strong_witness,
)
from primality.algorithms.testing.classical.pocklington.steps import (
    EveryFactorServed,
    FactoredTooLittle,
    GcdCheck,
    GcdWitness,
    OneFactorFits,
    PocklingtonStep,
    TooFewFactors,
)
from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.choosing import usable_bases
from primality.algorithms.testing.probable.bases.steps import NoBaseServes, NoUsableBase
from primality.arithmetic.integers import jacobi
from primality.certificates.model import Bls5
from primality.core.errors import InputError
from primality.core.generators import Narrated


def pocklington(
    n: int, bases: Sequence[int] | None, factors: Sequence[int] | None, budget: float, only_factors: bool
) -> Narrated[PocklingtonStep, EveryFactorServed | FactoredTooLittle | NoProof]:
    """Let F divide n − 1, with (F + 1)² > n. If each prime q | F has a base
    a with a^(n−1) ≡ 1 (mod n) and gcd(a^((n−1)/q) − 1, n) = 1, then every
    prime factor of n is 1 modulo F, so n is prime.

    The gcd is needed. With only a^((n−1)/q) ≢ 1, as Kranakis prints it,
    561 = 14 · 40 + 1 would pass.
    """
    hints = checked_factors(n, factors)
    if only_factors and not hints:
        raise InputError("Use only the known factors: Give some factors of n − 1.")
    given = yield from usable_bases(n, bases or ())
    if bases and not given:
        return NoUsableBase()
    if only_factors:
        found = yield from given_part(n, Budget(budget), hints, given)
    else:
        found = yield from factor_enough(n, Budget(budget), hints, lambda f: (f + 1) ** 2 > n, given)
    if not isinstance(found, Factorisation):
        return found
    if (found.factored + 1) ** 2 <= n:
        yield TooFewFactors(found.factored)
        return FactoredTooLittle(found.factored, found.cofactor)
    primes, power = found.primes, sharing_work(found.primes)
    served: dict[int, tuple[int, int]] = {}
    for i, a in enumerate(given or bases_to_try(n)):
        if i > 0 and (witness := (yield from fermat_witness(n, a))):
            return witness
        for q in [q for q in primes if q not in served]:
            x = yield from power(a % n, (n - 1) // q, n)
            yield OrderCheck(n, a, q, x)
            if x != 1:
                common = gcd(x - 1, n)
                yield GcdCheck(a, q, x, common)
                if common > 1:
                    return GcdWitness(a, common, prime=q, residue=x)
                served[q] = a, x
        if not (unserved := [q for q in primes if q not in served]):
            break
        if given:
            yield DoesNotServe(a, n, unserved)
        elif witness := (yield from strong_witness(n, a)):
            return witness
    else:
        return NoBaseServes()
    proofs = yield from proofs_of(primes)
    if isinstance(proofs, UnprovedFactor):
        return proofs
    yield OneFactorFits(found.factored)
    rows = [PrimePower(q, k, *served[q]) for q, k in primes.items()]
    return EveryFactorServed([block_for(n, served), *proofs], found.factored, found.cofactor, rows)


def given_part(
    n: int, budget: Budget, divisors: Sequence[int], given: Sequence[int]
) -> Narrated[PocklingtonStep, Factorisation | Witness | OutOfBudget]:
    """F is made of the primes in these divisors, each to its full power in
    n − 1, and of nothing else."""
    if witness := (yield from fermat_witness(n, given[0] if given else 2)):
        return witness
    found = Factorisation(n - 1)
    for divisor in divisors:
        for q in (yield from factorise(divisor, budget, divisors)).primes:
            found.remove(q)
    yield Factored(n, found.primes, found.cofactor)
    return found


def block_for(n: int, served: dict[int, tuple[int, int]]) -> Bls5:
    """A certificate must list 2. If F is odd, n is prime by now, and any
    base that is no square serves for 2."""
    bases = {q: a % n for q, (a, _) in served.items()}
    bases.setdefault(2, next(a for a in count(2) if jacobi(a, n) == -1))
    return Bls5(n, tuple(sorted(bases)), tuple(bases[q] for q in sorted(bases)))
