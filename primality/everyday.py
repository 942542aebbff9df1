"""The functions that take and give plain integers. They load little of the package, and so start quickly."""

from itertools import count
from math import isqrt

from primality.arithmetic import integers, kernels, sieve
from primality.arithmetic.probable import is_probable_prime
from primality.core.errors import InputError
from primality.core.generators import finish

_MOST_BITS = 16_384
_WIDEST_RANGE = 10**9
_SIEVED_BELOW = 10**14
_COUNTED_UP_TO = 10**13


def _integer(given: int | str) -> int:
    if type(given) is int:
        return given
    from primality.reading.numbers import as_integer

    return as_integer(given)


def is_prime(n: int | str) -> bool:
    """Whether n is prime, quickly, by small factors and Baillie-PSW.

    False is always a proof. True is a proof for n < 2^64. Above that, True means a probable prime:
    no composite is known to pass, but no theorem rules one out. `prove` gives a proof.

    >>> is_prime(2**127 - 1), is_prime(561), is_prime("10^9+7")
    (True, False, True)
    """
    return is_probable_prime(n if type(n) is int else _integer(n))


def next_prime(n: int | str) -> int:
    """The least prime above n. Like the other functions here, it takes `is_prime`'s word for what is prime.

    >>> next_prime(100), next_prime(101)
    (101, 103)
    """
    n = _integer(n)
    return 2 if n < 2 else next(filter(is_probable_prime, count((n + 1) | 1, 2)))


def previous_prime(n: int | str) -> int:
    """The greatest prime below n, for n above 2.

    >>> previous_prime(100)
    97
    """
    n = _integer(n)
    if n <= 2:
        raise InputError("There is no prime below 2.")
    return 2 if n == 3 else next(filter(is_probable_prime, count((n - 2) | 1, -2)))


def random_prime(bits: int | str, seed: int | str | None = None) -> int:
    """An odd prime of exactly so many bits. Each is equally likely.

    With no seed, it comes from the system's secure source. A seed repeats the choice, so it is not for secret keys.

    >>> random_prime(64).bit_length()
    64
    """
    from random import Random, SystemRandom

    bits = _integer(bits)
    if not 2 <= bits <= _MOST_BITS:
        raise InputError(f"A random prime can have from 2 to {_MOST_BITS:,} bits.")
    random = SystemRandom() if seed is None else Random(_integer(seed))
    return next(filter(is_probable_prime, (random.getrandbits(bits) | 1 << bits - 1 | 1 for _ in count())))


def prime_count(x: int | str) -> int:
    """π(x), the number of primes up to x, without listing them.

    >>> prime_count(100), prime_count("10^9")
    (25, 50847534)
    """
    x = _integer(x)
    if x > _COUNTED_UP_TO:
        raise InputError("Primes can be counted up to 10^13.")
    return 0 if x < 2 else x - 1 - sum(finish(kernels.crossed_out(x)))


def primes_between(low: int | str, high: int | str) -> list[int]:
    """The primes from low to high. Both ends count.

    >>> primes_between(97, 109)
    [97, 101, 103, 107, 109]
    """
    low, high = max(2, _integer(low)), _integer(high)
    if high - low > _WIDEST_RANGE:
        raise InputError("A list of primes can span at most 10^9 numbers. prime_count counts a wider range.")
    if low <= high < _SIEVED_BELOW and 30 * (high - low) > isqrt(high):
        return list(sieve.primes_between(low, high + 1))
    return list(filter(is_probable_prime, range(low, high + 1)))


def jacobi(a: int | str, n: int | str) -> int:
    """The Jacobi symbol (a/n), for an odd n above 0. For a prime n it is the Legendre symbol.

    >>> jacobi(2, 7), jacobi(3, 7), jacobi(7, 7)
    (1, -1, 0)
    """
    a, n = _integer(a), _integer(n)
    if n < 1 or n % 2 == 0:
        raise InputError("The Jacobi symbol (a/n) needs an odd n above 0.")
    return integers.jacobi(a, n)
