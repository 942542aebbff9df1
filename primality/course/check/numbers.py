"""Numbers that break real implementations. None of them is an answer: each is tested when it is used."""

from functools import cache
from itertools import count

from primality.arithmetic.integers import meets_korselt, small_factors
from primality.arithmetic.probable import is_probable_prime

LEAST_STRONG_PSEUDOPRIMES = (
    2047,
    1373653,
    25326001,
    3215031751,
    2152302898747,
    3474749660383,
    341550071728321,
    3825123056546413051,
    318665857834031151167461,
    3317044064679887385961981,
)
"""The least that pass the first 1, 2, 3, 4, 5, 6, 8, 11, 12 and 13 prime bases."""


def _arnault(p: int) -> int:
    return p * (313 * (p - 1) + 1) * (353 * (p - 1) + 1)


PASSING_FIXED_BASES = {
    9080191: (31, 73),
    4759123141: (2, 7, 61),
    1122004669633: (2, 13, 23, 1662803),
    # Built by Arnault's method, for the first 13 primes and the larger bases of the lists that programs copy.
    _arnault(50777183706224837943836066920806307526997619295271664490351988857118049535761505971): (
        *(2, 325, 9375, 28178, 450775, 9780504, 1795265022),
        *(61, 73, 24251, 299417, 880937, 1662803, 2570940, 610386380, 4130785767),
    ),
    # Arnault's own, of 1995.
    _arnault(
        int(
            "296744956686855105501541746429053327307719917998530433509950755312"
            "76838753171770199594238596428121188033664754218345562493168782883"
        )
    ): tuple(range(2, 307)),
}
"""Composites, each with bases to which it passes the strong test."""


def next_prime(n: int) -> int:
    return next(m for m in count(n + 1) if is_probable_prime(m))


def prime_with_twos(s: int, above: int = 0) -> int:
    """The first prime n above the bound for which n − 1 has the factor 2 exactly s times."""
    return next(n for k in count((above >> s) + 1 | 1, 2) if is_probable_prime(n := (k << s) + 1))


def ordinary_composite(size: int) -> int:
    """A product of two primes of about the same length, which fails Fermat's test to base 2."""
    p = next_prime(1 << size.bit_length() // 2)
    return next(n for q in count(2 * p + 3, 2) if is_probable_prime(q) and pow(2, (n := p * q) - 1, n) != 1)


@cache
def pseudoprimes(carmichael: bool) -> list[int]:
    passing = (n for n in range(9, 30_000, 2) if pow(2, n - 1, n) == 1 and not is_probable_prime(n))
    return [n for n in passing if meets_korselt(n, small_factors(n)) == carmichael]


def chernick(k: int, step: int = 1) -> int:
    """The first Carmichael number (6k + 1)(12k + 1)(18k + 1) from this k on. Random bases rarely share its factors."""
    k = next(j for j in count(k, step) if all(is_probable_prime(m * j + 1) for m in (6, 12, 18)))
    return (6 * k + 1) * (12 * k + 1) * (18 * k + 1)
