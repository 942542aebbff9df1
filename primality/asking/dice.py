"""Chance that is the same on every device and in every release, because students' numbers are drawn with it."""

from collections.abc import Callable, Sequence
from functools import cache
from hashlib import sha256
from math import gcd
from typing import TypeVar

from primality.arithmetic.sieve import primes_between

T = TypeVar("T")


class Dice:
    def __init__(self, *seed: str) -> None:
        self._state = "\0".join(seed).encode("utf-8", "replace")

    def between(self, low: int, high: int) -> int:
        """Both ends can come."""
        self._state = sha256(self._state).digest()
        return low + int.from_bytes(self._state, "big") % (high - low + 1)

    def choice(self, items: Sequence[T]) -> T:
        return items[self.between(0, len(items) - 1)]

    def where(self, items: Sequence[T], wanted: Callable[[T], object]) -> T:
        """One of the items that are wanted. There must be some."""
        while not wanted(item := self.choice(items)):
            pass
        return item

    def prime(self, low: int, high: int) -> int:
        return self.choice(_primes(low, high))

    def unit(self, n: int, most: int) -> int:
        """A number from 2 to `most` that shares no factor with n."""
        return self.where(range(2, most + 1), lambda a: gcd(a, n) == 1)


@cache
def _primes(low: int, high: int) -> list[int]:
    return list(primes_between(low, high + 1))
