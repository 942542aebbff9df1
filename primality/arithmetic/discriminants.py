"""Negative fundamental discriminants without end, in the order in which ECPP should try them."""

from collections.abc import Iterator
from math import isqrt, prod
from struct import unpack
from typing import NamedTuple

from primality.arithmetic.integers import small_factors
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import TICK, Quiet

_COUNTABLE = 10**7


class Discriminant(NamedTuple):
    class_number: int
    size: int
    """|D|"""
    primes: tuple[int, ...]
    """D as a product of −4, ±8 and odd primes signed to be 1 mod 4."""

    @property
    def degree(self) -> int:
        """The classes in each genus. Only a polynomial of this degree has to be solved for the curve."""
        return self.class_number >> len(self.primes) - 1

    @property
    def cost(self) -> float:
        """Of each order that it gives, in modular powers.

        One in `degree` tries succeeds. A try needs square roots, and that of a large prime serves few other tries.
        """
        largest = max(map(abs, self.primes))
        return self.degree * (0.04 + largest / (largest + 600)) + 0.04 * self.degree**2


def reduced_forms(size: int) -> Iterator[tuple[int, int, int]]:
    """The reduced forms ax² + bxy + cy² with b ≥ 0 and discriminant −size."""
    for a in range(1, isqrt(size // 3) + 1):
        for b in range(size % 2, a + 1, 2):
            c, rest = divmod(b * b + size, 4 * a)
            if rest == 0 and c >= a:
                yield a, b, c


def discriminant_of(size: int) -> Discriminant | None:
    """−size, if that is a fundamental discriminant, and small enough to count its forms at once."""
    if not 3 <= size <= _COUNTABLE:
        return None
    odd = [p if p % 4 == 1 else -p for p in small_factors(size) if p > 2]
    even = -size // prod(odd)
    if even not in (1, -4, 8, -8):
        return None
    h = sum(1 + (0 < b < a < c) for a, b, c in reduced_forms(size))
    return Discriminant(h, size, tuple(odd if even == 1 else [even, *odd]))


def _class_numbers(limit: int) -> Quiet[tuple[int, ...]]:
    """The number of reduced forms for each |D| ≤ limit: the class number, when D is fundamental.

    The counts are the 16-bit digits of one integer. For each a they repeat with period 4a, as c goes up.
    """
    total = 0
    for a in range(1, isqrt(limit // 3) + 1):
        first = bytearray(2 * (a * a + 4 * a + 1))
        for b in range(1 - a, a + 1):
            first[2 * (a * a - b * b + 4 * a * (b < 0))] += 1
        counts, span = int.from_bytes(first, "little"), 4 * a
        while span <= limit - 3 * a * a:
            counts, span = counts + (counts << 16 * span), 2 * span
        total += counts << 16 * 3 * a * a
        yield TICK
    return unpack(f"<{limit + 1}H", (total & (1 << 16 * (limit + 1)) - 1).to_bytes(2 * (limit + 1), "little"))


def _fundamental(limit: int) -> Quiet[list[Discriminant]]:
    products: list[tuple[int, tuple[int, ...]]] = [(1, ()), (-4, (-4,)), (8, (8,)), (-8, (-8,))]
    growing = products[:]
    for i, p in enumerate(primes_up_to(limit)[1:]):
        signed = p if p % 4 == 1 else -p
        growing = [(d, primes) for d, primes in growing if abs(d) * p <= limit]
        extended = [(d * signed, (*primes, signed)) for d, primes in growing]
        products += extended
        growing += extended
        if i % 64 == 0:
            yield TICK
    h = yield from _class_numbers(limit)
    return [Discriminant(h[-d], -d, primes) for d, primes in products if d < 0]


def largest_size(index: int) -> int:
    return 2500 << index


_tiers: dict[int, list[Discriminant]] = {}


def tier(index: int) -> Quiet[list[Discriminant]]:
    """The first tier has class numbers 1 and 2. Each later one allows more size and more cost, the cheapest first."""

    def within(d: Discriminant, index: int) -> bool:
        return d.class_number <= 2 or (index > 0 and d.size <= largest_size(index) and d.cost <= 1.7**index)

    if index not in _tiers:
        found, everything = [], (yield from _fundamental(largest_size(index) if index else 500))
        for first in range(0, len(everything), 2000):
            some = everything[first : first + 2000]
            found += [d for d in some if within(d, index) and not (index and within(d, index - 1))]
            yield TICK
        _tiers[index] = sorted(found, key=lambda d: (d.cost if index else 0, d))
    return _tiers[index]
