"""The families of the tasks that ask for something other than whether n is prime."""

from collections.abc import Callable, Iterator
from itertools import product
from random import Random

from primality.arithmetic.integers import small_factors
from primality.arithmetic.sieve import primes_up_to
from primality.course.check.family import Case, Family
from primality.course.check.numbers import (
    LEAST_STRONG_PSEUDOPRIMES,
    next_prime,
    prime_with_twos,
    pseudoprimes,
)


def _large(case: Callable[[int, int, int], Case]) -> Family:
    """`case` makes a call's arguments from three numbers of one length. They are the same for everyone."""

    def members() -> Iterator[Case]:
        draw = Random(0).getrandbits
        for bits in (16, 31, 33, 54, 65, 128, 300):
            for _ in range(6):
                yield case(*(draw(bits) | 1 << bits - 1 for _ in range(3)))

    return Family("large", "Large numbers", members)


FOR_SIEVE = (
    Family("edge", "Bounds up to 3", lambda: range(4)),
    Family("small", "Small bounds", lambda: range(4, 400)),
    Family("large", "Large bounds", lambda: (101**2, 10**5 + 3, 10**5 + 4)),
)
FOR_GCD = (
    Family(
        "edge",
        "One number is 0",
        lambda: [pair for k in (1, 2, 12) for pair in ((k, 0), (0, k))],
        lambda a, b: "Every number divides 0.",
    ),
    Family("small", "Small numbers", lambda: product(range(1, 41), repeat=2)),
    _large(lambda a, b, c: (a * c, b * c)),
)
FOR_POWER = (
    Family(
        "edge",
        "The exponent 0, and the modulus 1",
        lambda: ((2, 0, 5), (7, 0, 7), (3, 2, 1), (3, 1, 1), (3, 0, 1)),
        lambda a, e, n: "Modulo 1, every number is 0." if n == 1 else "A power with the exponent 0 is 1.",
    ),
    Family("small", "Small numbers", lambda: product(range(13), range(1, 18), range(2, 12))),
    _large(lambda a, e, n: (a, e, n)),
)
FOR_JACOBI = (
    Family("small", "Small numbers", lambda: ((a, n) for n in range(3, 70, 2) for a in range(1, n))),
    Family(
        "edge",
        "n is 1, or a is not between 0 and n",
        lambda: ((a, n) for n in range(1, 18, 2) for a in (0, *range(n, 3 * n + 1), *range(-1, -2 * n, -1))),
        lambda a, n: (
            "The symbol is 1 for n = 1." if n == 1 else f"The symbol depends only on a mod n, which is {a % n}."
        ),
    ),
    _large(lambda a, n, _: (a, n | 1)),
)
FOR_STRONG_TEST = (
    Family(
        "small", "Small numbers, with every base", lambda: ((n, a) for n in range(5, 130, 2) for a in range(2, n - 1))
    ),
    Family(
        "pseudoprime",
        "Composites that pass Fermat's test",
        lambda: product(sorted((*pseudoprimes(False), *pseudoprimes(True), *LEAST_STRONG_PSEUDOPRIMES)), (2, 3, 5, 7)),
    ),
    Family(
        "large",
        "Large primes",
        lambda: product((prime_with_twos(s, 2**bits) for bits in (20, 70) for s in (1, 2, 3, 9, 40)), (2, 3, 5, 7)),
        lambda n, a: "A prime passes to every base.",
    ),
)
FOR_LUCAS_LEHMER = (
    Family("small", "Small exponents", lambda: primes_up_to(50)[1:]),
    Family("large", "Large exponents", lambda: (*primes_up_to(130)[15:], 521, 523, 607, 1277, 1279)),
)
FOR_RHO = (
    Family("small", "Small numbers", lambda: (n for n in range(15, 1000, 2) if len(small_factors(n)) > 1)),
    Family(
        "medium", "Factors of 4 to 6 digits", lambda: (next_prime(k) * next_prime(3 * k) for k in (10**3, 10**4, 10**5))
    ),
    Family(
        "large",
        "Factors too large for trial division",
        lambda: (next_prime(k * 10**8) * next_prime(10**12) for k in (1, 2)),
    ),
)
