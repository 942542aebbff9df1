from collections.abc import Callable, Sequence
from dataclasses import dataclass

from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.choosing import Bases, RandomBases, given_bases, telling
from primality.algorithms.testing.probable.bases.steps import (
    AllPass,
    EveryBaseTried,
    NoUsableBase,
    PassedGivenBases,
    PassedRandomBases,
    RoundsEnding,
    RoundStep,
)
from primality.algorithms.testing.probable.bases.unmasking import unmask
from primality.core.generators import Narrated, S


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
    """One witness proves n composite. If at most one base in k is a liar, a
    composite passes r random bases with a chance of at most 1/k^r. Bases
    that someone has chosen come with no such bound."""
    values: list[int] | RandomBases = RandomBases(n, rounds, seed)
    if given and not (values := (yield from given_bases(n, given))):
        return NoUsableBase()
    if witness := (yield from test(n, Bases(values, len(values), try_all))):
        if try_all:
            yield EveryBaseTried()
        return witness
    one_in = None if given else liars.one_in
    yield AllPass(len(values), one_in)
    yield from unmask(n, liars.kind, values, one_in)
    return PassedGivenBases(len(values), not any(telling(values, n))) if given else PassedRandomBases(rounds, one_in)
