"""What the sieve chooses before it starts: a multiplier, its sizes, and the leading coefficients."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise
from math import isqrt, log, log2, prod
from random import Random
from typing import NamedTuple

from primality.arithmetic.kernels.factoring.sieve import LEAST_SIEVED
from primality.arithmetic.sieve import primes_up_to

_SQUAREFREE = [k for k in range(1, 72, 2) if k % 9 and k % 25 and k % 49]
# Bits of n, the largest prime of the factor base, and the width of the interval. Those up to 233 bits are tuned.
_TABLE = (
    (40, 600, 2048),
    (66, 900, 4096),
    (100, 2500, 16_384),
    (133, 10_000, 32_768),
    (166, 21_000, 32_768),
    (200, 75_000, 65_536),
    (233, 220_000, 98_304),
    (266, 500_000, 131_072),
    (310, 750_000, 131_072),
)
_SQUARES = {p: {x * x % p for x in range(1, p // 2 + 1)} for p in primes_up_to(300)[1:]}
_LARGE = 100
_SLACK_BITS = 16
_USUAL_FACTOR = 1500


class Sizes(NamedTuple):
    """In the order of the kernel's arguments."""

    width: int
    threshold: int
    large: int
    bound: int


def best_multiplier(n: int) -> int:
    """Knuth and Schroeppel's: the k for which small primes are expected to divide the most out of u² − kn."""
    odd = [(p, log(p), n % p) for p in _SQUARES]

    def expected(k: int) -> float:
        twos = {1: 2, 5: 1}.get(k * n % 8, 0.5) * log(2)
        squares = sum(2 * size / (p - 1) for p, size, rest in odd if k * rest % p in _SQUARES[p])
        return twos + squares + sum(size / p for p, size, _ in odd[:20] if k % p == 0) - log(k) / 2

    return max(_SQUAREFREE, key=expected)


def sizes_for(n: int, k: int) -> Sizes:
    bits = n.bit_length()
    (below, least, _), (above, most, width) = next(rows for rows in pairwise(_TABLE) if bits <= rows[1][0])
    bound = int(least * (most / least) ** ((bits - below) / (above - below)))
    large = bound * min(_LARGE, isqrt(bound) // 3)
    value_bits = log2(width // 2) + ((k * n).bit_length() - 1) / 2
    return Sizes(width, int(value_bits - log2(large)) - min(_SLACK_BITS, bits // 14), large, bound)


def leading_factors(kn: int, base: list[int], width: int) -> Iterator[list[int]]:
    """The primes of one A after another. Each A is near √(2kn)/M, which keeps the values on [−M, M) smallest."""
    target, random, seen = isqrt(2 * kn) // (width // 2), Random(0), set[int]()
    primes = [p for p in base if p > LEAST_SIEVED // 4 and kn % p]
    count = max(2, round(log(target) / log(min(_USUAL_FACTOR, primes[len(primes) // 3]))))
    centre, reach = bisect_left(primes, target ** (1 / count)), 10 + 2 * count
    while True:
        factors = random.sample(primes[max(0, centre - reach) : centre + reach], count - 1)
        last = primes[min(bisect_left(primes, target // prod(factors)), len(primes) - 1)]
        if reach > 2 * len(primes):  # a short n has few products that are near the target
            last = random.choice(primes)
        if last in factors or last * prod(factors) in seen:
            reach += 1
            continue
        seen.add(last * prod(factors))
        yield sorted([*factors, last])
