"""Which bases a test is given, and how their powers are spread over the cores."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import Self

from primality.algorithms.testing.probable.bases.steps import TrivialBase, UselessBase
from primality.arithmetic.integers import signed
from primality.arithmetic.kernels import power
from primality.core.generators import Narrated, Quiet


@dataclass
class Bases:
    """There may be far too many for a list."""

    values: Iterable[int]
    count: int
    try_all: bool = False
    """Go on after the first witness."""

    @classmethod
    def of(cls, *values: int) -> Self:
        return cls(values, len(values))


def powers(bases: Bases) -> Iterator[tuple[int, Callable[[int, int, int], Quiet[int]]]]:
    """Each base a, with a function power(a, e, n). Other cores work ahead on the next bases."""
    return power.for_each(bases.values, bases.count, lambda values, e, n: ((a % n, e, n) for a in values))


class RandomBases:
    """From 2 to n − 2, drawn as they are needed, and the same each time."""

    def __init__(self, n: int, rounds: int, seed: int) -> None:
        self._n, self._rounds, self._seed = n, rounds, seed

    def __len__(self) -> int:
        return self._rounds

    def __iter__(self) -> Iterator[int]:
        random = Random(self._seed)
        return (random.randrange(2, self._n - 1) for _ in range(self._rounds))


def usable_bases(n: int, given: Sequence[int]) -> Narrated[UselessBase, list[int]]:
    for a in given:
        if a % n == 0:
            yield UselessBase(a)
    return [a for a in given if a % n]


def _is_trivial(a: int, n: int) -> bool:
    return signed(a, n) in ((1, -1) if n % 2 else (1,))


def given_bases(n: int, given: Sequence[int]) -> Narrated[UselessBase | TrivialBase, list[int]]:
    usable = yield from usable_bases(n, given)
    for a in usable:
        if _is_trivial(a, n):
            yield TrivialBase(a, signed(a, n))
    return usable


def telling(bases: Iterable[int], n: int) -> Iterator[int]:
    """Those that could have been witnesses."""
    return (a for a in bases if not _is_trivial(a, n))
