from collections.abc import Sequence
from itertools import count
from math import gcd, isqrt

from primality.algorithms.factoring import Budget, Factorisation, factorise
from primality.algorithms.testing.classical.morrison.steps import (
    Discriminant,
    EnoughAbove,
    EverySequenceServed,
    FactoredAbove,
    LucasWitness,
    MorrisonStep,
    ReturnsToZero,
    SequenceCheck,
    Served,
    SharedFactor,
    StrongCheck,
    TooLittleAbove,
)
from primality.algorithms.testing.classical.n_minus_one.steps import OutOfBudget, PrimePower, UnprovedFactor
from primality.algorithms.testing.classical.n_minus_one.theorem import proofs_of
from primality.algorithms.testing.endings import Composite, Square
from primality.algorithms.testing.probable.strong_lucas.steps import IsSquare
from primality.algorithms.testing.probable.strong_lucas.theorem import lucas_chain
from primality.algorithms.testing.steps import DivisorFound
from primality.arithmetic.integers import is_square, jacobi, proper_factor
from primality.arithmetic.kernels import lucas_sequence, side_by_side
from primality.arithmetic.probable import PROVEN_BELOW, selfridge_discriminant
from primality.certificates.model import Morrison
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import Narrated, Progress, part, silently


def morrison(
    n: int, factors: Sequence[int] | None, budget: float
) -> Narrated[MorrisonStep, EverySequenceServed | Composite | OutOfBudget | UnprovedFactor]:
    """Morrison, "A note on primality testing using Lucas sequences" (1975).

    Let F divide n + 1, with F > √n + 1, and let (D/n) = −1. If each prime
    f | F has a sequence with P² − 4Q = D and gcd(2Q, n) = 1, for which n
    divides U_(n+1) and gcd(U_((n+1)/f), n) = 1, then n is prime.
    """
    for factor in factors or ():
        if (n + 1) % factor:
            raise InputError(f"Known factors of n + 1: {abbreviated(factor, 30)} does not divide n + 1.")
    if is_square(n):  # no D has (D/n) = −1
        yield IsSquare(isqrt(n))
        return Square(isqrt(n))
    d = selfridge_discriminant(n)
    if common := proper_factor(d, n):
        yield DivisorFound(common, n)
        return SharedFactor(common)
    yield Discriminant(d)

    primes: dict[int, int] = {}
    served: dict[int, Served] = {}
    for p in count(1, 2):
        q = (p * p - d) // 4
        if common := proper_factor(q, n):
            yield DivisorFound(common, n)
            return SharedFactor(common)
        if jacobi(q, n) != -1:  # it could not serve for f = 2
            continue
        u, _, _ = yield from silently(lucas_sequence(p, q, n + 1, n))
        yield ReturnsToZero(p, q, u)
        if u != 0:
            return LucasWitness(p, q)

        # Only now is n + 1 factored, which nearly every composite is spared.
        if not primes:
            found = yield from part(factorise(n + 1, Budget(budget), factors or (), lambda f: is_enough(f, n)), 0, 0.3)
            if not is_enough(found.factored, n):
                yield TooLittleAbove(found.primes, found.cofactor)
                return OutOfBudget(n, [PrimePower(*power) for power in found.primes.items()], found.cofactor)
            found = fewest(found, n)
            primes = found.primes
            yield FactoredAbove(primes, found.cofactor)

        waiting = [f for f in primes if f not in served]
        with side_by_side(silently(lucas_sequence(p, q, (n + 1) // f, n)) for f in waiting) as terms:
            for f in waiting:
                yield Progress(len(served) / len(primes))
                u, _, _ = yield from terms.next()
                common = gcd(u, n)
                yield SequenceCheck(n, p, q, f, u, common)
                if 1 < common < n:
                    return SharedFactor(common)
                if common == 1:
                    served[f] = Served(f, primes[f], p, q, u)
        if len(served) == len(primes):
            break

        # For some composites no sequence ever serves. The strong test ends that.
        fails = yield from silently(lucas_chain(n, p, q, -1))
        yield StrongCheck(p, not fails)
        if fails:
            return LucasWitness(p, q)

    proofs = yield from proofs_of(primes)
    if isinstance(proofs, UnprovedFactor):
        return proofs
    yield EnoughAbove(found.factored)
    rows = [served[f] for f in primes]
    block = Morrison(n, tuple(primes), d, tuple(row.p for row in rows))
    return EverySequenceServed([block, *proofs], found.factored, found.cofactor, rows)


def is_enough(factored: int, n: int) -> bool:
    return (factored - 1) ** 2 > n


def fewest(found: Factorisation, n: int) -> Factorisation:
    """Each prime costs a sequence, so the largest powers are taken, until
    they are enough. A prime that needs a proof of its own comes last."""
    kept = Factorisation(n + 1)
    for f in sorted(found.primes, key=lambda f: (f >= PROVEN_BELOW, -(f ** found.primes[f]))):
        if not is_enough((n + 1) // kept.cofactor, n):
            kept.remove(f)
    return kept
