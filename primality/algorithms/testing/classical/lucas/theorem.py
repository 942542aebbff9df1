from collections.abc import Sequence

from primality.algorithms.factoring import Budget, Factorisation
from primality.algorithms.testing.classical.lucas.steps import (
    Generator,
    GeneratorFound,
    HasGenerator,
    LucasStep,
    NoGenerator,
)
from primality.algorithms.testing.classical.n_minus_one.economy import bases_to_try, sharing_work
from primality.algorithms.testing.classical.n_minus_one.steps import (
    NoProof,
    OrderCheck,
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
from primality.algorithms.testing.probable.bases.choosing import usable_bases
from primality.algorithms.testing.probable.bases.steps import NoBaseServes, NoUsableBase
from primality.certificates.model import Lucas
from primality.core.generators import Narrated


def lucas(
    n: int, bases: Sequence[int] | None, factors: Sequence[int] | None, budget: float
) -> Narrated[LucasStep, HasGenerator | NoProof]:
    """n is prime iff some a has a^(n−1) ≡ 1 and a^((n−1)/q) ≢ 1 (mod n)
    for every prime q | n − 1.

    Such an a has order n − 1, so all of 1 … n − 1 are units.
    """
    found = yield from find_generator(n, Budget(budget), checked_factors(n, factors), bases)
    if not isinstance(found, Generator):
        return found
    proofs = yield from proofs_of(found.primes)
    if isinstance(proofs, UnprovedFactor):
        return proofs
    return HasGenerator([Lucas(n, found.primes, found.generator % n), *proofs], found)


def find_generator(
    n: int, budget: Budget, hints: Sequence[int], bases: Sequence[int] | None
) -> Narrated[LucasStep, Generator | NoProof]:
    """Factor n − 1 and find an element of that order. That proves n prime
    only if the factors are."""
    given = yield from usable_bases(n, bases or ())
    if bases and not given:
        return NoUsableBase()
    found = yield from factor_enough(n, budget, hints, lambda part: part == n - 1, given)
    if not isinstance(found, Factorisation):
        return found
    power = sharing_work(found.primes)
    for i, a in enumerate(given or bases_to_try(n)):
        if i > 0 and (witness := (yield from fermat_witness(n, a))):
            return witness
        checked = []
        for q, k in found.primes.items():
            x = yield from power(a % n, (n - 1) // q, n)
            yield OrderCheck(n, a, q, x)
            if x == 1:
                break
            checked.append(PrimePower(q, k, residue=x))
        else:
            yield GeneratorFound(n, a)
            return Generator(a, checked)
        if given:
            yield NoGenerator(a, n, [q])
        elif witness := (yield from strong_witness(n, a)):
            return witness
    # Only given bases can run out: a prime has a generator, and a composite
    # has a strong witness.
    return NoBaseServes()
