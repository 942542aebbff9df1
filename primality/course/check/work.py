"""Counts a program's work, so that "too slow" means the same on every machine.

An operation is one node of the program's syntax tree, on small numbers. What takes longer is paid for first.
"""

import itertools
import math
import random
import time
from collections.abc import Callable
from typing import Any, TypeVar

from primality.course.check.time_limit import TooSlow

T = TypeVar("T")

A_CALL = 25_000_000
"""Any call may do this many operations. That is about a second in the page."""
_BETWEEN_BEATS = 500_000
_SMALL = 1 << 120
_LONGEST_IN_THE_PAGE = 2**31 - 1
_COLLECTIONS = (list, tuple, str, bytes, bytearray, set, frozenset, dict)


class HugePower(TooSlow):
    """The work ran out at a power that is not reduced."""


def _limbs(n: object) -> int:
    return n.bit_length() // 30 + 1 if isinstance(n, int) else 1


def _of_product(a: int, b: int) -> int:
    """For lengths in limbs. Long numbers are multiplied by Karatsuba's method."""
    return min(a * b // 5, 2 * max(a, b) * math.isqrt(min(a, b)))


def _of_making(bits: int) -> int:
    return _of_product(bits // 30, bits // 30)


def _length(items: object) -> int:
    if isinstance(items, range):
        return max(0, (items.stop - items.start) // items.step)
    if isinstance(items, itertools.count | itertools.cycle):
        return _SMALL
    return len(items) if isinstance(items, _COLLECTIONS) else 0


def _of_power(a: object = 0, e: object = 0, n: object = None, *_: object) -> int:
    if not (isinstance(a, int) and isinstance(e, int)):
        return 0
    if n is None:
        return _of_making((abs(a).bit_length() - 1) * e) if abs(a) > 1 and e > 0 else 0
    return e.bit_length() * (2 + _limbs(n) + _limbs(n) ** 2 // 4)


def _of_factorial(n: object = 0, *_: object) -> int:
    return _of_making(n * n.bit_length()) if isinstance(n, int) and n > 0 else 0


def _of_binomial(n: object = 0, k: object = 0, *_: object) -> int:
    if not (isinstance(n, int) and isinstance(k, int) and 0 < k < n):
        return 0
    return (k := min(k, n - k)) + _of_making(k * (n // k).bit_length())


def _of_a_pass(items: object = (), *_: object) -> int:
    return _length(items) // 2


def _of_a_length(items: object = (), *_: object) -> int:
    """The page's Python has 32 bits, and a mark must not depend on that."""
    if type(items) is range and _length(items) > _LONGEST_IN_THE_PAGE:
        raise OverflowError("Python int too large to convert to C ssize_t")
    return 0


_PRICES: dict[Any, Callable[..., int]] = {
    pow: _of_power,
    math.factorial: _of_factorial,
    math.comb: _of_binomial,
    time.sleep: lambda seconds=0, *_: int(A_CALL * seconds),
    **dict.fromkeys((list, tuple, set, frozenset, sorted, sum, min, max, math.prod, random.shuffle), _of_a_pass),
    **dict.fromkeys((len, random.choice, random.choices, random.sample), _of_a_length),
}
_SEARCHES = ("remove", "index", "count")
PRICED_NAMES = {*(function.__name__ for function in _PRICES), *_SEARCHES}
_BY_IDENTITY = {id(function): price for function, price in _PRICES.items()}


class Meter:
    """`counting.py` rewrites a program so that it calls these methods."""

    def __init__(self, beat: Callable[[], None] = lambda: None) -> None:
        self.operations = self.divisions = 0
        self.on_product: Callable[[object], None] | None = None
        """It is shown each long number that is multiplied, or raised to a power."""
        self.beat = beat
        self._due = self._limit = math.inf
        self._more: Callable[[], float] | None = None

    @property
    def spent(self) -> float:
        return self.operations / A_CALL

    def call(self, allowed: float, function: Callable[[], T], more: Callable[[], float] | None = None) -> T:
        """`allowed` counts in calls. `more` says what is allowed beyond that, and is asked only if it matters."""
        self._limit, self._due, self._more = self.operations + allowed * A_CALL, 0, more
        try:
            return function()
        finally:
            self._due = self._limit = math.inf

    def spend(self, operations: int, divisions: int = 0, error: type[TooSlow] = TooSlow) -> bool:
        self.operations += operations
        self.divisions += divisions
        if self.operations > self._due:
            self._settle(error)
        return True

    def _settle(self, error: type[TooSlow]) -> None:
        self.beat()
        if self.operations > self._limit and (more := self._more):
            self._more = None
            self._limit += more() * A_CALL
        if self.operations > self._limit:
            self.operations, self._due = int(self._limit) + 1, 0
            raise error
        self._due = min(self._limit, self.operations + _BETWEEN_BEATS)

    def times(self, a: Any, b: Any) -> Any:
        if not (type(a) is int is type(b) and -_SMALL < a < _SMALL and -_SMALL < b < _SMALL):
            self._before_a_product(a, b)
        return a * b

    def times_in_place(self, a: Any, b: Any) -> Any:
        self._before_a_product(a, b)
        a *= b
        return a

    def _before_a_product(self, a: Any, b: Any) -> None:
        if type(a) is int is type(b):
            self._show(a)
            self.spend(_of_product(_limbs(a), _limbs(b)))
        elif isinstance(a, int) or isinstance(b, int):
            self.spend(max(0, a * _length(b) if isinstance(a, int) else b * _length(a)) // 8)

    def power(self, a: Any, e: Any) -> Any:
        self._show(a)
        self.spend(_of_power(a, e), 0, HugePower)
        return a**e

    def shifted(self, a: Any, bits: Any) -> Any:
        self.spend(max(0, bits // 30) if type(bits) is int else 0)
        return a << bits

    def searched(self, items: T) -> T:
        self.spend(len(items) // 4 if isinstance(items, list | tuple) else 0)
        return items

    def _show(self, a: object) -> None:
        if self.on_product:
            self.on_product(a)

    def priced(self, function: Any) -> Any:
        """What to call in its place."""
        if type(owner := getattr(function, "__self__", None)) is list and function.__name__ in _SEARCHES:
            self.searched(owner)
        real = getattr(function, "__wrapped__", function)  # it may be forbidden, and so watched
        if not (price := _BY_IDENTITY.get(id(real))):
            return function

        def paying(*arguments: Any, **named: Any) -> Any:
            given = (*arguments, *named.values())
            if real is pow and given:
                self._show(given[0])
            self.spend(price(*given), 0, HugePower if real is pow and len(given) == 2 else TooSlow)
            return function(*arguments, **named)

        return paying
