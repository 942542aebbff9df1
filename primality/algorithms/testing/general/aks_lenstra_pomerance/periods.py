"""Gaussian periods, and the polynomial f that is made of them."""

from collections import Counter
from collections.abc import Sequence
from itertools import islice
from math import prod
from operator import mul
from typing import NamedTuple

from primality.arithmetic.integers import is_small_prime, order, primitive_root, small_factors
from primality.arithmetic.polynomials import Polynomial
from primality.core.generators import TICK, Quiet

_LEAST_ROOM = 200


class Pair(NamedTuple):
    r: int
    q: int


def pairs_for(d: int, n: int) -> list[Pair]:
    """For each prime power q in d, the least new prime r ≡ 1 (mod q) modulo
    which n^((r−1)/q) has order q. No pairs if an r would exceed both d and 200."""
    pairs: list[Pair] = []
    for q in (p**k for p, k in small_factors(d).items()):
        primes = (r for r in range(q + 1, max(d, _LEAST_ROOM) + 1, q) if is_small_prime(r) and n % r)
        serving = (r for r in primes if order(pow(n, (r - 1) // q, r), r) == q)
        if not (r := next((r for r in serving if all(r != pair.r for pair in pairs)), None)):
            return []
        pairs.append(Pair(r, q))
    return pairs


def _power_sums(pair: Pair, count: int, n: int | None) -> Quiet[list[int]]:
    """Σ η^k over the q periods η, for k = 1 … count; modulo n, if there is one.

    Period i is the sum of ζ^x over the x with ind x ≡ i (mod q). The periods
    add up to −1, and the product of two is again a sum of periods.
    """
    r, q = pair
    g = primitive_root(r)
    coset = {pow(g, i, r): i % q for i in range(r - 1)}
    powers = [x for x in coset if coset[x] == 0]
    products = [Counter(coset.get((x + pow(g, i, r)) % r) for x in powers) for i in range(q)]
    sums, weights = [], [1] + [0] * (q - 1)
    for _ in range(count):
        sums.append(-sum(weights))
        grown, constant = [0] * q, 0
        for weight, terms in zip(weights, products, strict=True):
            for i, times in terms.items():
                if i is None:  # ζ^0, once for each term of a period
                    constant += weight * times * len(powers)
                else:
                    grown[i] += weight * times
        weights = [(c - constant) % n if n else c - constant for c in grown]
        yield TICK
    return sums


def _from_power_sums(sums: Sequence[int], n: int | None) -> Quiet[Polynomial]:
    """Newton's identities. They divide by each k up to the degree."""
    falling = [1]
    for k in range(1, len(sums) + 1):
        total = -sum(map(mul, reversed(falling), islice(sums, k)))
        falling.append(total * pow(k, -1, n) % n if n else total // k)
        yield TICK
    return falling[::-1]


def period_polynomial(pair: Pair) -> Quiet[Polynomial]:
    """The minimal polynomial of the period, over the integers.

    >>> from primality.core.generators import finish
    >>> finish(period_polynomial(Pair(7, 3)))
    [-1, -2, 1, 1]
    """
    return (yield from _from_power_sums((yield from _power_sums(pair, pair.q, None)), None))


def product_polynomial(pairs: Sequence[Pair], n: int) -> Quiet[Polynomial]:
    """f modulo n. Its roots are the products of one period from each pair, so
    its power sums are the products of theirs."""
    sums = [1] * prod(pair.q for pair in pairs)
    for pair in pairs:
        own = yield from _power_sums(pair, len(sums), n)
        sums = [a * b % n for a, b in zip(sums, own, strict=True)]
    return (yield from _from_power_sums(sums, n))
