"""The sieve of Eratosthenes, in segments."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from itertools import compress
from math import isqrt, log

SEGMENT = 1 << 21


def odd_flags(low: int, high: int) -> bytearray:
    """One byte for each odd number in [low, high): 1 for a prime, 0 otherwise."""
    first = low | 1
    size = max(0, (high - first + 1) // 2)
    flags = bytearray(b"\1") * size
    for p in primes_up_to(isqrt(high - 1))[1:] if high > 9 else ():
        # The odd number at index i is first + 2i, and (p + 1)/2 is the inverse of 2 modulo p.
        start = (p * p - first) // 2 if p * p >= first else -first * (p + 1) // 2 % p
        if start < size:
            flags[start::p] = bytearray((size - 1 - start) // p + 1)
    if first == 1 and size:
        flags[0] = 0
    return flags


def primes_between(low: int, high: int) -> Iterator[int]:
    """The primes in [low, high), ascending.

    >>> list(primes_between(90, 110))
    [97, 101, 103, 107, 109]
    """
    if low <= 2 < high:
        yield 2
    for start in range(max(low, 3), high, SEGMENT):
        end = min(start + SEGMENT, high)
        yield from compress(range(start | 1, end, 2), odd_flags(start, end))


@cache
def _primes_of_at_most(bits: int) -> list[int]:
    return list(primes_between(2, 1 << bits))


def primes_up_to(bound: int) -> list[int]:
    """The primes ≤ bound, from a table that is kept."""
    table = _primes_of_at_most(bound.bit_length())
    return table[: bisect_right(table, bound)]


def count_up_to(bound: int) -> int:
    return bisect_right(_primes_of_at_most(bound.bit_length()), bound)


def nth_prime(k: int) -> int:
    """For k ≥ 6 it is below k (ln k + ln ln k), by Rosser's theorem.

    >>> nth_prime(1), nth_prime(25)
    (2, 97)
    """
    bound = 13 if k < 6 else int(k * (log(k) + log(log(k))))
    return _primes_of_at_most(bound.bit_length())[k - 1]
