from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import tee
from random import Random
from typing import Self

from primality.algorithms.factoring import Budget, factorise
from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.steps import (
    AllPass,
    EveryBaseTried,
    Fooled,
    NoUsableBase,
    PassedGivenBases,
    PassedRandomBases,
    RoundsEnding,
    RoundStep,
    TrivialBase,
    UselessBase,
)
from primality.arithmetic.integers import signed
from primality.arithmetic.kernels import power
from primality.arithmetic.probable import probable_prime
from primality.core.generators import Narrated, Quiet, S, silently


@dataclass
class Bases:
    """Bases to go through once. There may be far too many for a list."""

    values: Iterable[int]
    count: int
    try_all: bool = False
    """Go on after the first witness."""

    @classmethod
    def of(cls, *values: int) -> Self:
        return cls(values, len(values))


def powers(bases: Bases, exponent: int, n: int) -> Iterator[tuple[int, Quiet[int]]]:
    """Each base a, with the computation of a^exponent mod n. Other cores work ahead on the next ones."""
    ahead, behind = tee(bases.values)
    with power.batch(((a % n, exponent, n) for a in ahead), bases.count) as batch:
        for a in behind:
            yield a, batch.next()


@dataclass(frozen=True)
class Liars:
    """The bases that pass a test although n is composite."""

    kind: str
    one_in: int | None
    """They are at most one in so many, if a theorem says so."""


def try_rounds(
    n: int,
    test: Callable[[int, Bases], Narrated[S, Witness | None]],
    liars: Liars,
    given: Sequence[int] | None,
    rounds: int,
    seed: int,
    try_all: bool,
) -> Narrated[S | RoundStep, RoundsEnding]:
    """Look for a witness among the given bases, or else among random ones,
    for which alone an error bound holds."""
    usable = yield from usable_bases(n, given or ())
    if given and not usable:
        return NoUsableBase()
    trivial = (1, -1) if n % 2 else (1,)
    for a in usable:
        if signed(a, n) in trivial:
            yield TrivialBase(a, signed(a, n))
    count = len(usable) or rounds
    bases = Bases(usable or random_bases(n, rounds, seed), count, try_all)
    if witness := (yield from test(n, bases)):
        if try_all:
            yield EveryBaseTried()
        return witness
    one_in = None if given else liars.one_in
    yield AllPass(count, one_in)
    telling = [a for a in usable if signed(a, n) not in trivial]
    if one_in is None or rounds < 20:  # otherwise, it does not happen
        tried = telling if given else random_bases(n, rounds, seed)
        yield from unmask(n, liars.kind, tried)
    return PassedGivenBases(count, not telling) if given else PassedRandomBases(rounds, one_in)


def random_bases(n: int, rounds: int, seed: int) -> Iterator[int]:
    random = Random(seed)
    return (random.randrange(2, n - 1) for _ in range(rounds))


def usable_bases(n: int, given: Sequence[int]) -> Narrated[UselessBase, list[int]]:
    for a in given:
        if a % n == 0:
            yield UselessBase(a)
    return [a for a in given if a % n]


def unmask(n: int, kind: str, bases: Iterable[int]) -> Narrated[Fooled, None]:
    """No part of the test, and it never changes the verdict: a small n that
    has passed is looked at again, so that the report can say if it lied."""
    if n.bit_length() <= 512 and not (yield from probable_prime(n)):
        found = yield from silently(factorise(n, Budget(0.2), enough=lambda part: part > 1))
        factor = min(found.primes, default=None)
        yield Fooled(n, kind, list(dict.fromkeys(bases)), factor)
