"""The bookkeeping of a chain that is being found: its orders, their searches, and the curves under way."""

import math
from collections.abc import Callable, Sequence
from typing import Self

from primality.algorithms.testing.general.ecpp.saved import Link, checked
from primality.algorithms.testing.general.ecpp.search import Order, OrderSearch
from primality.arithmetic.kernels import background
from primality.arithmetic.kernels.lanes import Background
from primality.arithmetic.modular import NotAFieldError, SquareRoots
from primality.certificates.model import Ecpp
from primality.core.digits import digit_count
from primality.core.generators import Progress, Quiet, done

GROWTH = 4
"""The time goes as this power of the length of n."""
_CURVES_BEHIND = 8
"""Curves are built on other cores while the descent goes on, by at most so many orders."""
_MOST_FAILURES = 20
"""Modulo a prime, a curve is all but certain to be found."""


class Chain:
    def __init__(
        self, n: int, floor: int, saved: list[Link], curve_for: Callable[[Order, SquareRoots], Quiet[Ecpp | None]]
    ) -> None:
        self.n, self._floor, self._curve_for = n, floor, curve_for
        self.orders: list[Order] = []
        self.curves: list[Ecpp] = []
        self._saved = saved[::-1]
        self._searches: list[OrderSearch] = []
        self._failures = self._restarts = 0
        self._given_up: set[int] = set()
        self._building: Background[Ecpp | None] = background()
        self._held_back: dict[int, Quiet[Ecpp | None]] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._building.__exit__()

    @property
    def unproved(self) -> int:
        return self.orders[-1].q if self.orders else self.n

    @property
    def unbuilt(self) -> int:
        return len(self.orders) - len(self.curves)

    @property
    def is_complete(self) -> bool:
        return self.unproved < self._floor and not self.unbuilt

    @property
    def curve_is_due(self) -> bool:
        return self.unbuilt > (_CURVES_BEHIND if self.unproved >= self._floor else 0)

    def _progress(self) -> Progress:
        left = (self.unproved.bit_length() / self.n.bit_length()) ** GROWTH
        return Progress(0.98 * (1 - left), f"{digit_count(self.unproved):,} digits still to prove")

    def next_order(self) -> Quiet[Order | None]:
        """One more order. The one before it is then no dead end, so its curve is begun."""
        yield self._progress()
        index = len(self.orders)
        if self._failures > _MOST_FAILURES:
            return None
        try:
            if len(self._searches) == index:
                self._searches.append(OrderSearch(self.unproved))
            search = self._searches[index]
            order, curve = self._saved.pop() if self._saved else (None, None)
            # A search that is taken up again may go further, and so may all once the chain has come back to n.
            patience = (search.tried > 0) + self._restarts // 2 if index else math.inf
            while order is None or order.q in self._given_up:
                if not (order := (yield from self._building.behind(search.next(patience)))):
                    return None
        except NotAFieldError:
            return None
        self._begin(index - 1)
        self._held_back[index] = done(curve) if curve else self._curve_for(order, search.roots)
        self.orders.append(order)
        return order

    def _begin(self, index: int) -> None:
        if work := self._held_back.pop(index, None):
            self._building.add(index, work)

    def next_curve(self) -> Quiet[Ecpp | None]:
        """The first curve that is still lacking."""
        yield self._progress()
        self._begin(len(self.curves))
        if curve := (yield from self._building.take(len(self.curves))):
            self.curves.append(curve)
        self._failures += curve is None
        return curve

    def retreat(self) -> int:
        """Give up the last q."""
        q = self.orders.pop().q
        index = len(self.orders)
        self._building.drop(index)
        self._held_back.pop(index, None)
        self._given_up.add(q)
        self._restarts += index == 0
        del self.curves[index:], self._searches[index + 1 :], self._saved[:]
        return q


def chain_from(
    n: int,
    floor: int,
    saved: Sequence[Sequence[int]],
    curve_for: Callable[[Order, SquareRoots], Quiet[Ecpp | None]],
    proves: Callable[[Ecpp], Quiet[bool]],
) -> Quiet[Chain]:
    """A chain that starts at n, and follows what was saved for as far as that is right."""
    return Chain(n, floor, (yield from checked(n, saved, floor, proves)), curve_for)
