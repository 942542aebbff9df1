from collections.abc import Callable, Iterable, Sequence

from primality.algorithms.factoring import Budget, Factorisation, factorise
from primality.algorithms.testing.classical.n_minus_one.economy import bases_to_try, is_not_worth_factoring
from primality.algorithms.testing.classical.n_minus_one.pace import curves_for
from primality.algorithms.testing.classical.n_minus_one.steps import (
    BaseFails,
    BudgetSpent,
    CommonStep,
    Factored,
    FactorProved,
    FactorUnproved,
    OutOfBudget,
    PrimePower,
    UnprovedFactor,
)
from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.choosing import Bases
from primality.algorithms.testing.probable.fermat.steps import FermatFails, FermatPower, FermatWitness
from primality.algorithms.testing.probable.miller_rabin.steps import StrongWitness
from primality.algorithms.testing.probable.miller_rabin.theorem import strong_test
from primality.arithmetic.integers import proper_factor
from primality.arithmetic.interim import power
from primality.arithmetic.probable import PROVEN_BELOW
from primality.certificates.model import Block
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import Narrated


def factor_enough(
    n: int, budget: Budget, hints: Sequence[int], enough: Callable[[int], bool], given: Sequence[int]
) -> Narrated[CommonStep, Factorisation | Witness | OutOfBudget]:
    """Enough of the factors of n − 1, or else the end of the whole test.

    The first base goes before the factoring, because it costs one power and
    spares nearly every composite the rest.
    """
    if witness := (yield from fermat_witness(n, given[0] if given else 2)):
        return witness
    if not given and (yield from is_not_worth_factoring(n, enough)):
        for a in bases_to_try(n):
            if witness := (yield from strong_witness(n, a)):
                return witness
    found = yield from factorise(n - 1, budget, hints, enough)
    if enough(found.factored):
        yield Factored(n, found.primes, found.cofactor)
        return found
    yield BudgetSpent(n, found.primes, found.cofactor)
    for a in () if given else (2, 3, 5, 7, 11, 13, 17, 19):
        if a < n and (witness := (yield from strong_witness(n, a))):
            return witness
    return OutOfBudget(n, [PrimePower(q, k) for q, k in found.primes.items()], found.cofactor)


def fermat_witness(n: int, a: int) -> Narrated[CommonStep, Witness | None]:
    """All these tests need a^(n−1) ≡ 1 (mod n)."""
    x = yield from power(a % n, n - 1, n)
    yield FermatPower(a, x, n)
    if x == 1:
        return None
    shared = proper_factor(a, n)
    yield FermatFails(a, shared)
    return FermatWitness(a, shared, residue=x)


def strong_witness(n: int, a: int) -> Narrated[CommonStep, Witness | None]:
    """For a Carmichael number the search for bases never succeeds, and only
    the strong test ends it."""
    yield BaseFails(a)
    found = yield from strong_test(n, Bases.of(a))
    return StrongWitness(a, found.factor) if found else None


def proofs_of(factors: Iterable[int]) -> Narrated[FactorProved | FactorUnproved, list[Block] | UnprovedFactor]:
    """Proofs of the factors that Baillie-PSW alone does not prove."""
    blocks: list[Block] = []
    for q in factors:
        if q >= PROVEN_BELOW:
            curves = yield from curves_for(q)
            if not curves:
                yield FactorUnproved(q)
                return UnprovedFactor(q)
            yield FactorProved(q, len(curves))
            blocks += curves
    return blocks


def checked_factors(n: int, factors: Sequence[int] | None) -> Sequence[int]:
    for factor in factors or ():
        if (n - 1) % factor:
            raise InputError(f"Known factors of n − 1: {abbreviated(factor, 30)} does not divide n − 1.")
    return factors or ()
