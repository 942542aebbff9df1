"""Pollard's p − 1 with a second stage. It finds p if p − 1 is a product of small prime powers and one larger prime."""

from functools import partial
from math import gcd, prod

from primality.algorithms.factoring.budget import Attempt
from primality.arithmetic.integers import proper_factor
from primality.arithmetic.kernels import backend, power, product_seconds
from primality.arithmetic.kernels.factoring import lucas_second_stage
from primality.arithmetic.sieve import primes_between, primes_up_to
from primality.core.generators import Quiet, part, silently

_BOUNDS = (1200, 12_000, 100_000)
_STAGE_TWO = 100
_BASES = (3, 5, 7)
_FEW = 5000
_BLOCK = 1024


def _primes(n: int, bound: int) -> list[int]:
    """Each as often as it might divide p − 1. A number that people make up may have high powers of small primes."""
    bits = n.bit_length()

    def room(q: int) -> int:
        return bits if q == 2 else min(bits, 256) if q < 50 else 2 * bound.bit_length()

    return [q for q in primes_up_to(bound) for _ in range(room(q) // (q.bit_length() - 1))]


def _raised(x: int, primes: list[int], n: int) -> Quiet[int]:
    for i in range(0, len(primes), _BLOCK):
        work = power(x, prod(primes[i : i + _BLOCK]), n)
        x = yield from part(work, i / len(primes), min(1, (i + _BLOCK) / len(primes)))
    return x


def _separate(x: int, primes: list[int], n: int) -> Quiet[int | None]:
    """For an x that these primes raise to 1 modulo all of n: a factor, unless x has one order modulo all of n's."""
    if (d := gcd(x - 1, n)) > 1 or len(primes) == 1:
        return d if 1 < d < n else None
    low, high = primes[: len(primes) // 2], primes[len(primes) // 2 :]
    for used, left in ((low, high), (high, low)):
        if found := (yield from _separate((yield from silently(_raised(x, used, n))), left, n)):
            return found
    return None


def p_minus_one(n: int, bound: int) -> Quiet[int | None]:
    """For an n with no prime below 10."""
    for base in _BASES:
        primes = _primes(n, bound)
        x = yield from part(_raised(base, primes, n), 0, 0.3)
        if (d := gcd(x - 1, n)) == 1:
            v, low, high = (x + pow(x, -1, n)) % n, bound, _STAGE_TWO * bound
            d = yield from part(lucas_second_stage(v, low, high, n), 0.3, 1)
            while d == n and high - low > _FEW:
                middle = (low + high) // 2
                half = yield from silently(lucas_second_stage(v, low, middle, n))
                d, low, high = (d, middle, high) if half == 1 else (half, low, middle)
            if d == n:
                primes += primes_between(low, high + 1)
        if d < n:
            return proper_factor(d, n)
        if found := (yield from _separate(base, primes, n)):
            return found
    return None


def attempt(n: int, seconds: float) -> Attempt:
    """With the largest bound that is worth a share of these seconds."""

    def cost(bound: int) -> float:
        return (24 * bound + 16_000) * product_seconds(n) * backend().slowness

    bound = (
        _BOUNDS[0]
        if n < 2**100 or cost(_BOUNDS[1]) > seconds / 4
        else _BOUNDS[2]
        if cost(_BOUNDS[2]) < min(seconds, 2) / 4
        else _BOUNDS[1]
    )
    effort = f"with the bounds {bound:,} and {_STAGE_TWO * bound:,}"
    return Attempt("Pollard's p − 1", effort, cost(bound), partial(p_minus_one, n, bound))
