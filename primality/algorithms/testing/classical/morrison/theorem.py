from collections.abc import Sequence
from itertools import count
from math import gcd, isqrt

from primality.algorithms.factoring import Budget, Factorisation, factorise
from primality.algorithms.testing.classical.morrison.economy import LucasSequence, fewest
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
from primality.arithmetic.probable import selfridge_discriminant
from primality.certificates.model import Morrison
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import Narrated, value_only


def morrison(
    n: int, factors: Sequence[int] | None, budget: float
) -> Narrated[MorrisonStep, EverySequenceServed | Composite | OutOfBudget | UnprovedFactor]:
    """Morrison, "A note on primality testing using Lucas sequences" (1975).

    Let F divide n + 1, with F > √n + 1, and let (D/n) = −1. If each prime
    f | F has a sequence with P² − 4Q = D and gcd(2Q, n) = 1, for which n
    divides U_(n+1) and gcd(U_((n+1)/f), n) = 1, then n is prime.
    """
    hints = checked_factors(n, factors)
    if is_square(n):  # no D has (D/n) = −1
        yield IsSquare(isqrt(n))
        return Square(isqrt(n))
    d = selfridge_discriminant(n)
    if common := proper_factor(d, n):
        yield DivisorFound(common, n)
        return SharedFactor(common)
    yield Discriminant(d)

    found: Factorisation | OutOfBudget | None = None
    served: dict[int, Served] = {}
    for p in count(1, 2):
        q = (p * p - d) // 4
        if common := proper_factor(q, n):
            yield DivisorFound(common, n)
            return SharedFactor(common)
        if jacobi(q, n) != -1:  # it could not serve for f = 2
            continue
        U = LucasSequence(p, q, n)
        u = yield from U(n + 1)
        yield ReturnsToZero(p, q, u)
        if u != 0:
            return LucasWitness(p, q)

        # Only now is n + 1 factored, which nearly every composite is spared.
        found = found or (yield from factor_enough(n, Budget(budget), hints))
        if isinstance(found, OutOfBudget):
            return found
        for f in U.for_primes(f for f in found.primes if f not in served):
            u = yield from U((n + 1) // f)
            common = gcd(u, n)
            yield SequenceCheck(n, p, q, f, u, common)
            if 1 < common < n:
                return SharedFactor(common)
            if common == 1:
                served[f] = Served(f, found.primes[f], p, q, u)
        if len(served) == len(found.primes):
            break

        # For some composites no sequence ever serves. The strong test ends that.
        fails = yield from value_only(lucas_chain(n, p, q, -1))
        yield StrongCheck(p, not fails)
        if fails:
            return LucasWitness(p, q)

    assert isinstance(found, Factorisation)
    proofs = yield from proofs_of(found.primes)
    if isinstance(proofs, UnprovedFactor):
        return proofs
    yield EnoughAbove(found.factored)
    rows = [served[f] for f in found.primes]
    block = Morrison(n, tuple(found.primes), d, tuple(row.p for row in rows))
    return EverySequenceServed([block, *proofs], found.factored, found.cofactor, rows)


def factor_enough(n: int, budget: Budget, hints: Sequence[int]) -> Narrated[MorrisonStep, Factorisation | OutOfBudget]:
    """A part F of n + 1 with F > √n + 1, and its primes."""

    def is_enough(part: int) -> bool:
        return (part - 1) ** 2 > n

    found = yield from factorise(n + 1, budget, hints, is_enough)
    if not is_enough(found.factored):
        yield TooLittleAbove(found.primes, found.cofactor)
        return OutOfBudget(n, [PrimePower(*power) for power in found.primes.items()], found.cofactor)
    found = fewest(found, n + 1, is_enough)
    yield FactoredAbove(found.primes, found.cofactor)
    return found


def checked_factors(n: int, factors: Sequence[int] | None) -> Sequence[int]:
    for factor in factors or ():
        if (n + 1) % factor:
            raise InputError(f"Known factors of n + 1: {abbreviated(factor, 30)} does not divide n + 1.")
    return factors or ()
