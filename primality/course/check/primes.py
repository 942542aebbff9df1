"""The families for a function that says whether n is prime."""

from dataclasses import replace
from functools import cache

from primality.arithmetic.integers import small_factors, split_power
from primality.arithmetic.probable import is_probable_prime, passes_strong_test
from primality.arithmetic.sieve import primes_up_to
from primality.course.check.family import Clue, Family
from primality.course.check.numbers import (
    LEAST_STRONG_PSEUDOPRIMES,
    PASSING_FIXED_BASES,
    chernick,
    next_prime,
    ordinary_composite,
    prime_with_twos,
    pseudoprimes,
)

DENSE = 5000
"""Every number up to this one is tried."""


def _product(n: int) -> str:
    return f"{n} = " + " · ".join(str(p) for p, k in small_factors(n).items() for _ in range(k))


def _small_primes() -> list[int]:
    """A base that is drawn from a wrong range shows most often for a small prime, so those are repeated."""
    return [p for p in primes_up_to(DENSE) for _ in range(30 if p < 30 else 1)]


def _small_composites() -> list[int]:
    elsewhere = {*pseudoprimes(False), *pseudoprimes(True), *primes_up_to(DENSE), *(p * p for p in primes_up_to(200))}
    return [n for n in range(4, DENSE + 1) if n not in elsewhere]


@cache
def _large_primes() -> list[int]:
    sizes = [
        *(2**bits for bits in range(13, 53, 2)),
        2**31 - 2,
        2**32,
        *(10**digits for digits in (9, 12, 18, 40, 100)),
    ]
    return sorted({*map(next_prime, sizes), *(prime_with_twos(s, DENSE) for s in (*range(1, 17), 24, 33, 65, 130))})


@cache
def _beyond_floats() -> tuple[int, ...]:
    return (2**53 + 1, next_prime(2**55), ordinary_composite(2**58), next_prime(2**64), 3 * (10**310 + 1))


def _about_a_prime(n: int) -> str:
    if n == 2:
        return "2 is even and still prime."
    s, d = split_power(n - 1)
    return f"It is prime, and n − 1 = 2^{{{s}}} · {d}."


def _about_a_square(n: int) -> str:
    if pow(2, n - 1, n) == 1:
        return f"{_product(n)}, and it is one of the two squares of primes that are known to pass base 2."
    return f"{_product(n)}. Its only proper factor is exactly √n."


def _fooled_bases(n: int) -> str:
    witness = next(p for p in primes_up_to(400) if not passes_strong_test(n, p))
    bases = PASSING_FIXED_BASES.get(n, ())
    if 0 < len(bases) < 5:
        fooled = f"the bases {', '.join(map(str, bases[:-1]))} and {bases[-1]}"
    else:
        fooled = "base 2" if witness == 3 else f"every prime base below {witness}"
        fooled += ", and to the larger bases that programs often use" if max(bases, default=0) > witness else ""
    return f"It is composite, but passes the strong test to {fooled}. Base {witness} is a witness."


_SQUARINGS = Clue(
    lambda n: (prime_with_twos(s, n) for s in (8, 10, 12)),
    lambda n: (prime_with_twos(1, n * k) for k in (1, 2, 4, 8)),
    "Your function also fails on other primes with many twos in n − 1. It is right when n − 1 has a single 2. "
    "In the strong test, the difference between those is the squaring that follows the first power.",
)

BELOW_TWO = Family(
    "below-two", "Numbers below 2", lambda: (0, 1, -1, -2, -7), lambda n: "Primes start at 2.", {"algorithm": "auto"}
)
SMALL_PRIMES = Family(
    "small-prime", "Small primes", _small_primes, _about_a_prime, {"algorithm": "trial-division"}, _SQUARINGS
)
SMALL_COMPOSITES = Family(
    "small-composite",
    "Small composites",
    _small_composites,
    lambda n: f"{_product(n)}.",
    {"algorithm": "trial-division"},
)
SQUARES = Family(
    "prime-square",
    "Squares of primes",
    lambda: (p * p for p in (*primes_up_to(200), 1093, 3511, 65537)),
    _about_a_square,
    {"algorithm": "trial-division"},
    Clue(
        lambda n: (101**2, 103**2),
        lambda n: (101 * 107, 103 * 109),
        "Your function misses other squares of primes too, but finds a factor just below √n. "
        "So its search seems to stop before it has tried √n itself.",
    ),
)
PSEUDOPRIMES = Family(
    "fermat-pseudoprime",
    "Fermat pseudoprimes",
    lambda: pseudoprimes(False),
    lambda n: f"{_product(n)}, and yet 2^{{n−1}} ≡ 1 (mod n).",
    {"algorithm": "fermat", "bases": "2, 3, 5"},
    Clue(
        lambda n: (2**29 - 1, 2**37 - 1),
        lambda n: map(ordinary_composite, (2**29, 2**37)),
        "Your function accepts other composites that pass base 2, and rejects ordinary ones. One base is not enough.",
    ),
)
CARMICHAELS = Family(
    "carmichael",
    "Carmichael numbers",
    lambda: (*pseudoprimes(True), *map(chernick, (100, 1000, 10_000))),
    lambda n: f"{_product(n)}. It passes Fermat's test for every base that shares no factor with it.",
    {"algorithm": "miller-rabin", "bases": "2..10"},
    Clue(
        lambda n: map(chernick, (10**4, 10**5, 10**6)),
        lambda n: map(ordinary_composite, (10**15, 10**21)),
        "Your function accepts other Carmichael numbers, and rejects ordinary composites. "
        "Fermat's test does the same, and more bases hardly help it.",
    ),
)
STRONG_PSEUDOPRIMES = Family(
    "strong-pseudoprime",
    "Strong pseudoprimes to fixed bases",
    lambda: sorted((*LEAST_STRONG_PSEUDOPRIMES, *PASSING_FIXED_BASES)),
    _fooled_bases,
    {"algorithm": "miller-rabin", "bases": "2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 307"},
    Clue(
        lambda n: [n] * 4,
        lambda n: (chernick(10**5), ordinary_composite(10**21)),
        "Your function gives this answer every time, and rejects other hard composites. "
        "That is how a fixed list of bases behaves. Some composite fools any such list, so draw them at random.",
        "Your function draws its bases, and yet gives this answer every time. So it draws from too few. "
        "Any base from 2 to n − 2 should be able to come.",
    ),
)
BEYOND_FLOATS = Family(
    "beyond-floats",
    "Numbers too large for a float",
    _beyond_floats,
    lambda n: _about_a_prime(n) if is_probable_prime(n) else "It is composite.",
    {"algorithm": "auto"},
)
LARGE_PRIMES = Family("large-prime", "Large primes", _large_primes, _about_a_prime, {"algorithm": "auto"}, _SQUARINGS)

FAMILIES = (
    BELOW_TWO,
    SMALL_PRIMES,
    SMALL_COMPOSITES,
    SQUARES,
    PSEUDOPRIMES,
    CARMICHAELS,
    STRONG_PSEUDOPRIMES,
    BEYOND_FLOATS,
    LARGE_PRIMES,
)


def up_to(bound: int, family: Family) -> Family:
    return replace(family, members=lambda: (case for case in family.cases() if case[0] <= bound), clue=None)


_TWO_LARGE_FACTORS = Family(
    "large-composite",
    "Composites with no small factor",
    lambda: [p * next_prime(p) for p in map(next_prime, (100, 300, 1000, 10**4, 5 * 10**4))],
    lambda n: f"{_product(n)}.",
    {"algorithm": "trial-division"},
)
FOR_TRIAL_DIVISION = (
    BELOW_TWO,
    up_to(DENSE, SMALL_PRIMES),
    SMALL_COMPOSITES,
    SQUARES,
    up_to(10**10, PSEUDOPRIMES),
    _TWO_LARGE_FACTORS,
    up_to(10**10, LARGE_PRIMES),
)
FOR_FERMAT = tuple(family for family in FAMILIES if family not in (CARMICHAELS, STRONG_PSEUDOPRIMES))
FOR_AKS = (
    BELOW_TWO,
    replace(up_to(60, SMALL_PRIMES), members=lambda: primes_up_to(60)),
    up_to(300, SMALL_COMPOSITES),
    up_to(30_000, CARMICHAELS),
    Family("perfect-power", "Powers of primes", lambda: (4, 9, 49, 7**5, 331**2, 1009**3), lambda n: f"{_product(n)}."),
    Family(
        "congruence",
        "A composite that reaches the congruence",
        lambda: (269 * 277,),
        lambda n: f"{_product(n)}. Both factors are above r = 263, so only the congruence can reject it.",
        {"algorithm": "aks"},
    ),
)
