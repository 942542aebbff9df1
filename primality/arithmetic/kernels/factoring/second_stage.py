"""The second stage of p − 1 and of the elliptic curve method: trying every prime q in a range, at one product each.

Let f(k) be a coordinate of the k-th power of an element, with f(−k) = f(k). Write q = mD ± j for a fixed stride D.
If the order modulo p is q, then f(mD) ≡ f(j) (mod p). So p divides the product of all these differences.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from itertools import islice
from math import gcd
from typing import TypeVar

from primality.arithmetic.sieve import primes_between
from primality.core.generators import TICK, Progress, Quiet

T = TypeVar("T")


def stride_for(low: int, high: int) -> int:
    """For low ≥ 105, so that every prime has m ≥ 1."""
    return 2310 if low >= 1155 and high > 150_000 else 210


@lru_cache(maxsize=4)
def _known_pairs(low: int, high: int) -> list[tuple[int, ...]]:
    return []


def _pairs(low: int, high: int) -> Iterator[tuple[int, ...]]:
    """For m = 1, 2, …, the j for which mD + j or mD − j is a prime in (low, high]. Every curve has the same."""
    stride, known = stride_for(low, high), _known_pairs(low, high)
    last = (high + stride // 2) // stride
    for m in range(1, last + 1):
        if m > len(known):
            rows: list[set[int]] = [set() for _ in range(m, min(m + 64, last + 1))]
            start = m * stride - stride // 2
            for q in primes_between(max(low + 1, start), min(high + 1, start + len(rows) * stride)):
                row, j = divmod(q - start, stride)
                rows[row].add(abs(j - stride // 2))
            known[m - 1 : m - 1 + len(rows)] = [*map(tuple, rows)]  # another thread may have added them meanwhile
        yield known[m - 1]


def progression(first: T, second: T, step: T, add: Callable[[T, T, T], T]) -> Iterator[T]:
    """Each term is the one before plus `step`. `add` takes two terms and their difference."""
    while True:
        yield first
        first, second = second, add(second, step, first)


def baby_steps(odd_multiples: list[T], stride: int) -> dict[int, T]:
    return {j: odd_multiples[j // 2] for j in range(1, stride // 2, 2) if gcd(j, stride) == 1}


def common_divisor(babies: Mapping[int, int], giants: Iterator[int], low: int, high: int, n: int) -> Quiet[int]:
    """The gcd of n and the product. `babies` has f(j), and `giants` gives f(D), f(2D), and so on."""
    product, stride = 1, stride_for(low, high)
    for m, (row, giant) in enumerate(zip(_pairs(low, high), giants, strict=False)):
        for j in row:
            product = product * (giant - babies[j]) % n
        yield Progress(m * stride / high)
    return gcd(product, n)


def lucas_second_stage(v: int, low: int, high: int, n: int) -> Quiet[int]:
    """For v = x + 1/x, a divisor of n that holds p if the order of x modulo p is a prime in (low, high].

    Here f(k) = x^k + x^−k, and f(a + b) = f(a) f(b) − f(a − b).
    """

    def add(a: int, b: int, difference: int) -> int:
        return (a * b - difference) % n

    stride, twice = stride_for(low, high), add(v, v, 2)
    odd = []
    for value in islice(progression(v, add(twice, v, v), twice, add), stride // 4 + 1):
        odd.append(value)
        yield TICK
    giant = add(odd[-1], odd[-1], 2)  # D/2 is odd
    giants = progression(giant, add(giant, giant, 2), giant, add)
    return (yield from common_divisor(baby_steps(odd, stride), giants, low, high, n))
