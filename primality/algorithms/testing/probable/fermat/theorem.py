from collections.abc import Sequence

from primality.algorithms.factoring import Budget, factorise
from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.choosing import Bases, powers
from primality.algorithms.testing.probable.bases.steps import RoundsEnding, RoundStep
from primality.algorithms.testing.probable.bases.theorem import Liars, try_rounds
from primality.algorithms.testing.probable.fermat.steps import (
    BaseIsLost,
    BaseReturns,
    Carmichael,
    FermatExponent,
    FermatFails,
    FermatHolds,
    FermatPower,
    FermatStep,
    OnCarmichael,
    WholeExponent,
    WholePower,
)
from primality.arithmetic.integers import meets_korselt, proper_factor
from primality.arithmetic.probable import is_probable_prime
from primality.core.generators import Narrated, Quiet, value_only


def fermat_test(n: int, bases: Bases) -> Narrated[FermatStep, Witness | None]:
    """If n is prime, a^(n−1) ≡ 1 (mod n) for every a that n does not divide."""
    yield FermatExponent(n - 1)
    witness = None
    for a, power in powers(bases):
        x = yield from power(a, n - 1, n)
        yield FermatPower(a, x, n)
        if x == 1:
            yield FermatHolds(a)
            continue
        shared = proper_factor(a, n)
        yield FermatFails(a, shared)
        witness = witness or Witness(a, shared)
        if not bases.try_all:
            break
    return witness


def fermat_test_to_the_n(n: int, bases: Bases) -> Narrated[FermatStep, Witness | None]:
    """If n is prime, a^n ≡ a (mod n) for every a. A Carmichael number passes
    this form for every base, even one that shares a factor with it."""
    yield WholeExponent(n)
    witness = None
    for a, power in powers(bases):
        x = yield from power(a, n, n)
        yield WholePower(a, x, n)
        if x == a % n:
            yield BaseReturns(a)
            continue
        shared = proper_factor(a, n)
        yield BaseIsLost(a, shared)
        witness = witness or Witness(a, shared)
        if not bases.try_all:
            break
    return witness


def fermat(
    n: int, bases: Sequence[int] | None, rounds: int, seed: int, all_bases: bool, form: str
) -> Narrated[FermatStep | RoundStep | Carmichael, RoundsEnding | OnCarmichael]:
    """No error bound holds, because a Carmichael number passes for every
    base coprime to it. Korselt's criterion is added to explain such a
    case. It is no part of the test and never changes the verdict.

    >>> from primality import run
    >>> [n for n in range(3, 1200, 2)
    ...  if run(n, "fermat", bases=[2]).verdict == "probable-prime"
    ...  and run(n, "trial-division").verdict == "composite"]
    [341, 561, 645, 1105]
    """
    liars = Liars("fermat", one_in=None)
    test = fermat_test_to_the_n if form == "a^n" else fermat_test
    ending = yield from try_rounds(n, test, liars, bases, rounds, seed, all_bases)
    if primes := (yield from korselt(n)):
        yield Carmichael(primes)
        return OnCarmichael(ending, primes)
    return ending


def korselt(n: int) -> Quiet[list[int] | None]:
    """The prime factors of n, if it is a Carmichael number that is quick to factor."""
    if n.bit_length() > 512 or pow(2, n, n) != 2 or is_probable_prime(n):
        return None
    found = yield from value_only(factorise(n, Budget(1)))
    whole = found.cofactor == 1
    return list(found.primes) if whole and meets_korselt(n, found.primes) else None
