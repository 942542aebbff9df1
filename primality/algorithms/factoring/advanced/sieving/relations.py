"""Gathering relations, and finding sets of them whose product is a square."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, compress
from typing import NamedTuple

from primality.arithmetic.kernels.factoring.sieve import places_in
from primality.core.generators import TICK, Progress, Quiet

_SPARE = 24
"""Each relation beyond the size of the base gives a dependency, and each of those fails at most half the time."""


class Relation(NamedTuple):
    """u² ≡ outside² times the members of the factor base at these places (mod n)."""

    u: int
    outside: int
    places: Sequence[int]


class Relations:
    def __init__(self, base: list[int]) -> None:
        self.needed = len(base) + _SPARE - len(base) // 50  # about one prime in thirty is in no usable relation
        self.usable: list[Relation] = []
        self.paired = 0
        self._waiting: dict[int, tuple[int, int]] = {}
        self._seen: set[int] = set()

    def add(self, u: int, large: int, packed: int) -> None:
        """Two values with the same large prime multiply to one in which it is a square."""
        if u in self._seen:
            return
        self._seen.add(u)
        if large == 1:
            self.usable.append(Relation(u, 1, places_in(packed)))
        elif large in self._waiting:
            other, others = self._waiting[large]
            self.usable.append(Relation(u * other, large, places_in(packed) + places_in(others)))
            self.paired += 1
        else:
            self._waiting[large] = u, packed

    def want_more(self) -> None:
        self.needed = len(self.usable) + _SPARE

    @property
    def share_of_time(self) -> float:
        """Pairs come ever faster, and make half in the end. So after a share t of the time, (t + t²)/2 are there."""
        return float(min(1, (0.25 + 2 * len(self.usable) / self.needed) ** 0.5 - 0.5))


def _odd_places(relation: Relation) -> int:
    """A bit for each place whose exponent is odd."""
    row = 0
    for place in relation.places:
        row ^= 1 << place
    return row


def dependencies(relations: list[Relation]) -> Quiet[Iterator[list[Relation]]]:
    """Gauss's elimination modulo 2. A row is one integer: its exponents, above a bit for each relation that is in it.

    Large primes are rare, and have the highest bits. Rows with few of them go first, and so stay sparse for longest.
    """
    count, rows = len(relations), list[tuple[int, int, int]]()
    for i, row in enumerate(map(_odd_places, relations)):
        rows.append(((row >> count // 5).bit_count(), i, row))
        if i % 500 == 0:
            yield TICK
    rows.sort(reverse=True)
    pivots, found = [0] * (count + max(row.bit_length() for _, _, row in rows) + 1), list[int]()
    while rows and len(found) < _SPARE:
        _, i, row = rows.pop()
        row = row << count | 1 << i
        while pivot := pivots[row.bit_length()]:
            row ^= pivot
        if row.bit_length() > count:
            pivots[row.bit_length()] = row
        else:
            found.append(row)
        if len(rows) % (4 if count > 4000 else 64) == 0:
            yield Progress((1 - len(rows) / count) ** 4)
    return (list(compress(relations, map(int, f"{row:b}"[::-1]))) for row in found)


def exponents_in(relations: list[Relation]) -> Counter[int]:
    """Of their product, by place."""
    return Counter(chain.from_iterable(relation.places for relation in relations))
