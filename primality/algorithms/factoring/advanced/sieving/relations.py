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


def _places(relations: list[Relation]) -> Iterator[int]:
    return chain.from_iterable(relation.places for relation in relations)


def dependencies(relations: list[Relation]) -> Quiet[Iterator[list[Relation]]]:
    """Gauss's elimination modulo 2. A row is one integer: its exponents, above a bit for each relation that is in it.

    The rarest primes are the highest bits, and the lightest rows go first. Then rows stay sparse for longest.
    """
    count = len(relations)
    weights = Counter[int]()
    for start in range(0, count, 500):
        weights.update(_places(relations[start : start + 500]))
        yield TICK
    column = {place: count + i for i, (place, _) in enumerate(weights.most_common())}
    order = sorted(range(count), key=lambda i: len(relations[i].places))
    pivots, found = [0] * (count + len(column) + 1), []
    for done, i in enumerate(order):
        row = 1 << i
        for place in relations[i].places:
            row ^= 1 << column[place]
        while pivot := pivots[row.bit_length()]:
            row ^= pivot
        if row.bit_length() > count:
            pivots[row.bit_length()] = row
        else:
            found.append(row)
            if len(found) == _SPARE:  # the rows that are left are the heaviest
                break
        if done % (4 if count > 4000 else 64) == 0:
            yield Progress((done / count) ** 4)
    return (list(compress(relations, map(int, f"{row:b}"[::-1]))) for row in found)


def exponents_in(relations: list[Relation]) -> Counter[int]:
    """Of their product, by place."""
    return Counter(_places(relations))
