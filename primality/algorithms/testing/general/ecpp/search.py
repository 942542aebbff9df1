"""The first half of ECPP: finding curve orders that are a smooth number times a probable prime."""

from collections import deque
from dataclasses import dataclass
from itertools import pairwise
from math import isqrt, prod

from primality.arithmetic import discriminants
from primality.arithmetic.discriminants import Discriminant
from primality.arithmetic.integers import is_square, jacobi
from primality.arithmetic.kernels import backend, euclid_until, power, side_by_side, smooth_parts
from primality.arithmetic.modular import SquareRoots
from primality.arithmetic.probable import PROVEN_BELOW, is_probable_prime
from primality.core.generators import TICK, Quiet, silently

_SHARE_SECONDS = 0.001
_LONG_BITS = 256
"""Below this, every step costs about the same, and so the least q is best."""
_BITS_SAVED = {3: 8, 5: 5, 7: 4, 11: 3, 13: 3, 17: 2, 19: 2}
_BITS_SAVED_MOD_8 = {1: 13, 3: 4, 5: 6, 7: 3}
"""A q that is a square modulo small primes has more discriminants. That is as good as being so many bits shorter."""
_SQUARES = {p: {x * x % p for x in range(p)} for p in _BITS_SAVED}


@dataclass(frozen=True)
class Order:
    """Modulo n, some curve with complex multiplication by the discriminant has m points, and q divides m."""

    n: int
    discriminant: Discriminant
    m: int
    q: int

    @property
    def trace(self) -> int:
        return self.n + 1 - self.m


def least_q(n: int) -> int:
    """It is above (∜n + 1)²."""
    return (isqrt(isqrt(n)) + 2) ** 2


def traces(size: int, u: int, v: int) -> list[int]:
    """The values of n + 1 − m for 4n = u² + size v². Extra units give −3 and −4 more twists."""
    extra = {3: [(u + 3 * v) // 2, (u - 3 * v) // 2], 4: [2 * v]}.get(size, [])
    return sorted({sign * trace for trace in (u, *extra) for sign in (1, -1)})


def _burden(order: Order) -> float:
    """The work that an order leaves: its curve, and the proof of q. It is counted in bits of q."""
    q, degree = order.q, order.discriminant.degree
    if order.n.bit_length() < _LONG_BITS:
        return q
    saved = _BITS_SAVED_MOD_8[q & 7] + sum(bits for p, bits in _BITS_SAVED.items() if q % p in _SQUARES[p])
    return q.bit_length() - saved + (degree > 2) * degree**2 / 4


class OrderSearch:
    """The usable orders for one n. The search can be taken up again when a later step is a dead end."""

    def __init__(self, n: int) -> None:
        self.n = n
        self.roots = SquareRoots(n)
        self.expected = n.bit_length() // 40 + 1
        """About one in so many orders has a prime q."""
        self.tried = 0
        """How many orders have been looked at."""
        self._residues, self._non_residues = set[int](), set[int]()
        self._tiers_opened = 0
        self._last_tier = 0.0
        self._untried: deque[Discriminant] = deque()
        self._candidates: list[Order] = []

    def next(self, patience: float) -> Quiet[Order | None]:
        """The next order whose q is a probable prime.

        With no patience it stops at the tier of discriminants that gives most n about twice the orders that they need.
        """
        self._last_tier = max(1, (self.expected**2).bit_length() - 8) + patience
        while not (order := (yield from silently(self._first_prime()))):
            if not (orders := (yield from silently(self._gather()))):
                return None
            self.tried += len(orders)
            self._candidates += yield from self._sieved(orders)
        return order

    def _first_prime(self) -> Quiet[Order | None]:
        """Fermat's test is enough for a large q, since the rest of the chain proves it."""
        while orders := self._candidates:
            i = yield from power.index([(2, order.q - 1, order.q) for order in orders], 1, self.expected)
            self._candidates = [] if i is None else orders[i + 1 :]
            if i is not None and (orders[i].q >= PROVEN_BELOW or is_probable_prime(orders[i].q)):
                return orders[i]
        return None

    def _gather(self) -> Quiet[list[tuple[Discriminant, int]]]:
        """The orders of some more discriminants, or none if no more can have any.

        Morain's fast ECPP: the root of D is a product of the roots of its primes, which many D share.
        Cornacchia's algorithm turns it into a solution of 4n = u² + |D| v², if there is one.
        """
        n, limit = self.n, isqrt(4 * self.n)
        orders: list[tuple[Discriminant, int]] = []
        while not orders and (chosen := (yield from self._some_discriminants())):
            yield from self.roots.prepare(p for d in chosen for p in d.primes)
            roots = (prod(self.roots.known[p] for p in d.primes) % n for d in chosen)
            calls = ((2 * n, n - r if (r + d.size) % 2 else r, limit) for d, r in zip(chosen, roots, strict=True))
            with euclid_until.batch(calls, len(chosen), grows=False) as remainders:
                for d in chosen:
                    u = yield from remainders.next()
                    square, rest = divmod(4 * n - u * u, d.size)
                    if rest == 0 and is_square(square):
                        orders += [(d, n + 1 - t) for t in traces(d.size, u, isqrt(square))]
        return orders

    def _some_discriminants(self) -> Quiet[list[Discriminant]]:
        """A solution is possible only if each prime discriminant in D is a square modulo n."""
        chosen: list[Discriminant] = []
        promise = 0.0
        while promise < self.expected:
            if not self._untried:
                exhausted = discriminants.largest_size(self._tiers_opened) > 16 * self.n + 10**4
                if self._tiers_opened > self._last_tier or exhausted or (chosen and self._tiers_opened > 3):
                    break
                self._untried += yield from discriminants.tier(self._tiers_opened)
                self._tiers_opened += 1
                continue
            d = self._untried.popleft()
            if self._non_residues.isdisjoint(d.primes) and all(map(self._is_residue, d.primes)):
                chosen.append(d)
                promise += {3: 6, 4: 4}.get(d.size, 2) / d.degree
        yield TICK
        return chosen

    def _is_residue(self, p: int) -> bool:
        if p not in self._residues:
            symbol = jacobi(self.n, abs(p)) if p % 2 else jacobi(p, self.n % 8)
            (self._residues if symbol == 1 else self._non_residues).add(p)
        return p in self._residues

    def _sieved(self, orders: list[tuple[Discriminant, int]]) -> Quiet[list[Order]]:
        """With their small factors taken out, and the best first. A search that goes on long takes out more."""
        n, bits = self.n, self.n.bit_length()
        effort = min(2, self.tried // (2 * self.expected))
        bound = 1 << min(23, bits // 4, max(14, (bits**2).bit_length() - 1) + effort)
        offsets = [n + 1 - m for _, m in orders if m <= n + 1]
        # Each core takes a stretch of the primes, unless handing that out would take longer than doing it.
        shares = min(backend().cores, 1 + int(smooth_parts.seconds(n + 1, offsets, 0, bound) / _SHARE_SECONDS))
        stretches = pairwise([*range(0, bound, -(-bound // shares)), bound + 1])
        works = [silently(smooth_parts(n + 1, offsets, low, high)) for low, high in stretches]
        numbers = [n + 1 + sign * t for t in offsets for sign in (-1, 1)]
        with side_by_side(works) as sieving:
            parts = []
            for _ in works:
                parts.append((yield from sieving.next()))
        smooth = dict(zip(numbers, map(prod, zip(*parts, strict=True)), strict=True))
        usable = [Order(n, d, m, m // smooth[m]) for d, m in orders]
        least = least_q(n)
        return sorted((order for order in usable if least < order.q < min(order.m, n)), key=_burden)
