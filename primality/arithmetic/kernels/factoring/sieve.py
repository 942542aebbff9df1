"""One family of polynomials of the self-initialising quadratic sieve. See Contini's thesis (1997), chapter 2.

A is a product of s primes q of the factor base. For each there is a multiple B_q of A/q with B_q² ≡ kn (mod q).
Every sum B = ± B_q ± … then has B² ≡ kn (mod A), and so A divides (Ax + B)² − kn for every x.
Changing one sign moves each root modulo p by a known amount, so a new polynomial costs almost nothing.
"""

from collections.abc import Iterator
from functools import cache, lru_cache
from math import gcd, prod
from struct import unpack

from primality.arithmetic import gmp
from primality.arithmetic.integers import split_power
from primality.arithmetic.sieve import primes_up_to
from primality.core.generators import TICK, Progress, Quiet

LEAST_SIEVED = 64
"""Smaller primes hit so often, and add so little, that the threshold allows for them instead."""
_PLACE_BITS = 16
_FEW_HITS = 3
"""So few are quicker one by one than as a slice."""


@lru_cache(maxsize=2)
def factor_base(bound: int, kn: int) -> list[int]:
    """−1, and the primes up to the bound modulo which kn is a square. Only those can divide u² − kn."""
    return [-1, 2, *(p for p in primes_up_to(bound)[1:] if pow(kn % p, p >> 1, p) != p - 1)]


def places_in(packed: int) -> tuple[int, ...]:
    """The places in the factor base that a relation lists. They cross between threads as the digits of one number."""
    count = -(-packed.bit_length() // _PLACE_BITS)
    return unpack(f"<{count}H", packed.to_bytes(2 * count, "little"))


def _least_root(a: int, p: int) -> int:
    """Of a square modulo an odd prime, by Tonelli and Shanks."""
    twos, odd = split_power(p - 1)
    root, error = pow(a, (odd + 1) // 2, p), pow(a, odd, p)
    if error > 1:
        generator = pow(next(z for z in range(2, p) if pow(z, p >> 1, p) > 1), odd, p)
        for level in range(twos - 2, -1, -1):
            if pow(error, 1 << level, p) != 1:
                root, error = root * generator % p, error * generator * generator % p
            generator = generator * generator % p
    return min(root, p - root)


@lru_cache(maxsize=2)
def _roots_and_product(bound: int, kn: int) -> tuple[dict[int, int], int]:
    primes = factor_base(bound, kn)[1:]
    return {p: _least_root(kn % p, p) for p in primes[1:]}, prod(map(gmp.integer, primes))


@cache
def _adding(amount: int) -> bytes:
    """A table from each byte to its sum with that amount."""
    return bytes((byte + amount) % 256 for byte in range(256))


def _hits(primes: list[int], additions: list[bytes], roots: list[int], width: int, threshold: int) -> Iterator[int]:
    """The places where the rounded logarithms of the primes with a root there add up to the threshold."""
    sums, few = bytearray(width), width // _FEW_HITS
    for p, adding, root in zip(primes, additions, roots, strict=True):
        if p < few:
            sums[root::p] = sums[root::p].translate(adding)
        else:
            while root < width:
                sums[root] = adding[sums[root]]
                root += p
    reached, place = sums.translate(bytes(threshold) + b"\1" * (256 - threshold)), -1
    while (place := reached.find(1, place + 1)) >= 0:
        yield place


def _relation(u: int, large: int, bound: int, kn: int) -> list[int] | None:
    value = u * u - kn
    rest = abs(value)
    common = radical = int(gmp.gcd(_roots_and_product(bound, kn)[1], rest))
    while common > 1:
        rest //= common
        common = gcd(common, rest)
    if rest > large:
        return None
    places = [0] * (value < 0)
    for place, p in enumerate(factor_base(bound, kn)):
        if radical % p == 0 and place:
            places += [place] * split_power(value, p)[0]
    return [abs(u), rest, sum(place << _PLACE_BITS * i for i, place in enumerate(places))]


def sieve_family(factors: list[int], width: int, threshold: int, large: int, bound: int, kn: int) -> Quiet[list[int]]:
    """The relations that sieving finds among u = Ax + B, for −width/2 ≤ x < width/2, in one flat list.

    Each is u, rest, places. There u² − kn is rest ≤ large times the members of the factor base at those places.
    `factors` are the odd primes of A. kn must be no square, and the width a multiple of 64.
    """
    kn, a = int(kn), prod(factors)
    root_of = _roots_and_product(bound, kn)[0]
    terms = [a // q * (root_of[q] * pow(a // q, -1, q) % q) for q in factors]
    b = sum(terms)
    sieved = [p for p, root in root_of.items() if p >= LEAST_SIEVED and root and p not in factors]
    inverses = [pow(a, -1, p) for p in sieved] * 2
    primes = sieved * 2
    additions = [_adding((p * p).bit_length() >> 1) for p in sieved] * 2
    square_roots = [sign * root_of[p] for sign in (1, -1) for p in sieved]
    roots = [((t - b) * i + width // 2) % p for t, i, p in zip(square_roots, inverses, primes, strict=True)]
    moves = []
    for term in terms[:-1]:
        moves.append([2 * term * i % p for i, p in zip(inverses, primes, strict=True)])
        yield TICK

    relations, count = list[int](), 1 << len(factors) - 1
    for i in range(count):
        if i:  # Gray's code, which changes one sign at a time
            changed = split_power(i)[0]
            sign = -1 if i >> changed & 2 else 1
            b -= 2 * sign * terms[changed]
            roots = [(root + sign * move) % p for root, move, p in zip(roots, moves[changed], primes, strict=True)]
        for place in _hits(primes, additions, roots, width, threshold):
            if relation := _relation(a * (place - width // 2) + b, large, bound, kn):
                relations += relation
        yield Progress((i + 1) / count)
    return relations
