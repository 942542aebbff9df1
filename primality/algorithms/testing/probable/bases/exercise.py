"""What the exercises share whose tests try one base after another."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from math import gcd
from typing import TypeVar

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.testing.exercise import is_hidden_composite, of_test
from primality.algorithms.testing.probable.bases.steps import BaseIsWitness, OnBase, UselessBase
from primality.arithmetic.integers import is_small_prime, meets_korselt, small_factors
from primality.asking.dice import Dice
from primality.asking.script import Fact, Line, Prompt

B = TypeVar("B", bound=OnBase)

DECIDING_BASE = "Let a be the first base that fails the test, or the last base if all pass."
_NUMBERS = range(301, 3000, 2)
_LARGEST_BASE = 39


def with_bases(n: int, *bases: int) -> Case:
    return Case(n, {"bases": ", ".join(map(str, dict.fromkeys(bases)))})


def units(n: int) -> list[int]:
    """The bases that are drawn from."""
    return [a for a in range(2, min(n - 2, _LARGEST_BASE) + 1) if gcd(a, n) == 1]


def two_of(dice: Dice, first: Sequence[int], second: Sequence[int]) -> list[int]:
    a = dice.choice(first)
    return [a, dice.choice([b for b in second if b != a] or [a])]


def two_bases(dice: Dice, n: int) -> list[int]:
    """For an n above 4. They stand in for the dozens that a test would draw."""
    return list(dict.fromkeys(two_of(dice, usable := units(n) or [2], usable)))


def liar_then_witness(passes: Callable[[int, int], bool]) -> Callable[[Dice], Case]:
    def draw(dice: Dice) -> Case:
        n = dice.where(_NUMBERS, lambda n: is_hidden_composite(n) and len({passes(n, a) for a in units(n)}) == 2)
        liars, witnesses = ([a for a in units(n) if passes(n, a) == lies] for lies in (True, False))
        return with_bases(n, *two_of(dice, liars, witnesses))

    return draw


def _any_bases(numbers: Callable[[Dice], int]) -> Callable[[Dice], Case]:
    return lambda dice: with_bases(n := numbers(dice), *two_bases(dice, n))


@cache
def _carmichael_numbers() -> list[int]:
    pseudoprimes = (n for n in range(301, 30_000, 2) if pow(2, n - 1, n) == 1 and is_hidden_composite(n, 7))
    return [n for n in pseudoprimes if meets_korselt(n, small_factors(n))]


prime = _any_bases(lambda dice: dice.where(_NUMBERS, is_small_prime))
composite = _any_bases(lambda dice: dice.where(_NUMBERS, is_hidden_composite))
carmichael = _any_bases(lambda dice: dice.choice(_carmichael_numbers()))


def left_out(replay: Replay) -> Iterator[Line]:
    for step in replay.every(UselessBase):
        yield Fact("Base $a is a multiple of n, so it can show nothing and is left out.", a=step.base)


def deciding(replay: Replay, kind: type[B]) -> B | None:
    """The step of that kind for the first witness, or else for the last base."""
    witnesses = replay.every(BaseIsWitness)
    return next((s for s in reversed(replay.every(kind)) if not witnesses or s.base == witnesses[0].base), None)


def all_can_tell(replay: Replay) -> bool:
    """A teacher may have given the bases, and n must then suit them."""
    return all(gcd(a, replay.n) == 1 for a in (replay.settings["bases"] or ())[:20])


def in_rounds(
    lines: Callable[[Replay], Iterable[Line]],
    reason: Callable[[Replay], Prompt | None],
    cases: Sequence[Callable[[Dice], Case]],
    size: int,
) -> Recipe:
    return of_test(lambda replay: [*left_out(replay), *lines(replay)], reason, cases, size, all_can_tell)
