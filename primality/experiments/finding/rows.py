"""Finding primes: near a number, at random, or all in a range."""

from collections.abc import Iterator
from itertools import count
from math import exp, log
from random import Random

from primality.arithmetic import sieve
from primality.arithmetic.kernels import side_by_side
from primality.arithmetic.probable import PROVEN_BELOW, probable_prime
from primality.core.errors import InputError
from primality.core.generators import Progress, Quiet, Work
from primality.core.verdict import Verdict
from primality.experiments.experiment import Row, whole, yielding
from primality.running.problem import fresh_seed

_TRIAL_BOUND = 1 << 14


class Candidate(Row):
    """A number that was tried. The last one is the prime."""

    n: int
    verdict: Verdict
    factor: int | None
    """The small factor that spared it Baillie-PSW."""


class Prime(Row):
    n: int


def _try(n: int, primes: list[int]) -> Quiet[Candidate]:
    if factor := next((p for p in primes if n % p == 0 and p < n), None):
        return Candidate(n, Verdict.COMPOSITE, factor)
    if not (yield from probable_prime(n)):
        return Candidate(n, Verdict.COMPOSITE, None)
    return Candidate(n, Verdict.PRIME if n < PROVEN_BELOW else Verdict.PROBABLE_PRIME, None)


def _first_prime(candidates: Iterator[int], size: int) -> Work[None]:
    """Progress is the chance of having met a prime by now, when one odd number in ln(size)/2 is prime."""
    primes = sieve.primes_up_to(_TRIAL_BOUND)
    with side_by_side(_try(n, primes) for n in candidates) as tries:
        for tried in count(1):
            yield (row := (yield from tries.next()))
            if row.verdict is not Verdict.COMPOSITE:
                return
            yield Progress(1 - exp(-2 * tried / log(size + 2)), f"{tried:,} candidates tried")


@yielding(Candidate)
def next_prime(n: int | str) -> Work[None]:
    """The odd numbers above n, up to the first prime.

    >>> [row.n for row in next_prime(113)]
    [115, 117, 119, 121, 123, 125, 127]
    """
    n = whole("Number", n)
    yield from _first_prime(count((n + 1) | 1, 2) if n >= 2 else iter([2]), abs(n))


@yielding(Candidate)
def previous_prime(n: int | str) -> Work[None]:
    """The odd numbers below n, down to the first prime."""
    n = whole("Number", n)
    if n <= 2:
        raise InputError("Number: There is no prime below 2.")
    yield from _first_prime(iter(range((n - 2) | 1, 2, -2) if n > 3 else [2]), n)


@yielding(Candidate)
def random_prime(bits: int, seed: int | None = None) -> Work[None]:
    """Random odd numbers of so many bits, up to the first prime. The generator is not fit for secret keys."""
    bits = whole("Bits", bits, 2, 16_384)
    random = Random(fresh_seed() if seed is None else whole("Seed", seed, 0))
    yield from _first_prime((random.getrandbits(bits) | 1 << bits - 1 | 1 for _ in count()), 1 << bits)


@yielding(Prime)
def primes_between(low: int | str, high: int | str) -> Work[None]:
    """The primes from low to high, by the segmented sieve."""
    low, high = whole("From", low, 0, 10**13), whole("To", high, 0, 10**13)
    if not 0 <= high - low <= 10**7:
        raise InputError(
            "The range must go upward, and hold at most 10,000,000 numbers. The sieve test counts wider ones."
        )
    for index, p in enumerate(sieve.primes_between(low, high + 1)):
        yield Prime(p)
        if index % 1024 == 0:
            yield Progress((p - low) / (high - low + 1))
