from collections.abc import Sequence
from math import gcd, isqrt

from primality.algorithms.factoring.advanced.sieving.theorem import self_initialising_sieve
from primality.algorithms.factoring.methods.quadratic_sieve.algebra import Matrix, exponents_of
from primality.algorithms.factoring.methods.quadratic_sieve.pace import sieve_unseen
from primality.algorithms.factoring.methods.quadratic_sieve.sizes import (
    WATCHED,
    base_size,
    interval_for,
    nearest_first,
    suits_many_polynomials,
)
from primality.algorithms.factoring.methods.quadratic_sieve.steps import (
    BaseStep,
    Congruence,
    Dependency,
    IsPower,
    OnlyTrivial,
    PrimeDivides,
    PrimeSieved,
    Relation,
    RootsFound,
    SieveStep,
    SievingStep,
    StretchSieved,
    TooFewRelations,
    ValuesListed,
)
from primality.algorithms.factoring.methods.steps import Failure
from primality.arithmetic.integers import jacobi
from primality.arithmetic.modular import SquareRoots
from primality.arithmetic.powers import perfect_power
from primality.arithmetic.sieve import primes_between
from primality.core.generators import Narrated, Quiet

Base = dict[int, list[int]]
"""Each prime p, with the solutions of x² ≡ n (mod p)."""


def quadratic_sieve(
    n: int, primes: Sequence[int] | None, bound: int | None, interval: range | None
) -> Narrated[SieveStep | Failure, int | None]:
    """If the values x² − n of some x multiply to a square Y², and those x
    multiply to X, then X² ≡ Y² (mod n). So n divides (X − Y)(X + Y)."""
    if power := (yield from perfect_power(n)):
        yield IsPower(*power)
        return None
    if suits_many_polynomials(n) and not (primes or bound or interval):
        return (yield from self_initialising_sieve(n))
    base = yield from factor_base(n, primes, bound)
    if isinstance(base, int):
        return base
    largest = max(base, default=2)
    interval = interval or interval_for(largest, both_ways=not primes or -1 in primes)
    matrix, relations, dependencies = Matrix(base), 0, 0
    for turn, xs in enumerate(nearest_first(isqrt(n) + 1, interval, largest)):
        found = []
        sift = sieve if turn == 0 and len(xs) <= WATCHED else sieve_unseen
        for x in (yield from sift(n, base, xs)):
            value = x * x - n
            exponents = exponents_of(value, base)
            yield Relation(x, value, exponents, sum(k % 2 for k in exponents.values()))
            found.append((x, exponents))
        for x, exponents in found:
            relations += 1
            if dependency := matrix.add(x, exponents):
                dependencies += 1
                chosen, total = dependency
                yield Dependency(chosen, total)
                X = Y = 1
                for each in chosen:
                    X = X * each % n
                for p, k in total.items():
                    Y = Y * pow(abs(p), k // 2, n) % n
                d = gcd(X - Y, n)
                yield Congruence(X, Y, d, n)
                if 1 < d < n:
                    return d
    if dependencies:
        yield OnlyTrivial()
    else:
        yield TooFewRelations(relations)
    return None


def factor_base(n: int, primes: Sequence[int] | None, bound: int | None) -> Narrated[BaseStep, Base | int]:
    """Only a prime modulo which n is a square can divide some x² − n.
    One that divides n is returned at once."""
    base: Base = {}
    for p in [p for p in primes if p > 0] if primes else primes_between(2, (bound or n) + 1):
        residue = n % p
        if residue == 0:
            yield PrimeDivides(p)
            return p
        roots = yield from square_roots(residue, p)
        yield RootsFound(p, residue, roots, n)
        if roots:
            base[p] = roots
        if not (primes or bound) and len(base) == base_size(n):
            break
    return base


def square_roots(a: int, p: int) -> Quiet[list[int]]:
    if p == 2 or jacobi(a, p) != 1:
        return [1] if p == 2 else []
    r = yield from SquareRoots(p).of(a)
    return sorted([r, p - r])


def sieve(n: int, base: Base, xs: range) -> Narrated[SievingStep, list[int]]:
    """The x for which x² − n has no prime outside the base. If p divides
    the value at x, it divides those at x + p, x + 2p, … too."""
    first = xs.start
    left = [abs(x * x - n) for x in xs]
    yield ValuesListed(first, xs[-1])
    for p, roots in base.items():
        for r in roots:
            for i in range((r - first) % p, len(left), p):
                while left[i] % p == 0:
                    left[i] //= p
        nearest = first + min((r - first) % p for r in roots)
        yield PrimeSieved(p, first, nearest, left.copy(), n)
    smooth = [x for x, rest in zip(xs, left, strict=True) if rest == 1]
    yield StretchSieved(first, xs[-1], len(smooth))
    return smooth
