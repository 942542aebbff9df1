"""Draws a student's own case."""

from collections.abc import Callable, Sequence
from functools import cache
from math import gcd

from primality.algorithms.catalogue import TESTS
from primality.arithmetic.integers import is_small_prime, small_factors
from primality.arithmetic.probable import passes_strong_test
from primality.asking.dice import Dice

_USUAL = range(101, 1000, 2)
_CANDIDATES: dict[str, Sequence[int]] = {
    "wilson": range(7, 44, 2),
    "sieve": range(31, 150, 2),
    **dict.fromkeys(("aks", "aks-bernstein", "aks-lenstra-pomerance"), range(29, 200, 2)),
    **dict.fromkeys(("lucas", "pratt", "pocklington", "morrison"), range(31, 500, 2)),
    **dict.fromkeys(("proth", "riesel"), range(31, 4000, 2)),
    "ecpp": range(1001, 5000, 2),
    "pepin": (17, 257, 65537, 2**32 + 1),
    "lucas-lehmer": [2**p - 1 for p in (5, 7, 11, 13, 17)],
}
_CARMICHAEL = (561, 1105, 1729, 2465, 2821, 6601, 8911)
_LARGEST_BASE = 40


@cache
def _pools(test: str) -> tuple[list[int], list[int]]:
    """Primes, and composites that are not seen through at a glance."""
    numbers = [n for n in _CANDIDATES.get(test, _USUAL) if not TESTS[test].refusal(n)]
    composites = [n for n in numbers if not is_small_prime(n)]
    hidden = [n for n in composites if min(small_factors(n)) > 5]
    return [n for n in numbers if is_small_prime(n)], hidden or composites


@cache
def _liars() -> list[tuple[int, int]]:
    """A strong liar is a liar in the other two tests as well."""
    composites = (n for n in _USUAL if not is_small_prime(n))
    return [(n, a) for n in composites for a in range(2, _LARGEST_BASE) if gcd(a, n) == 1 and passes_strong_test(n, a)]


def with_bases(dice: Dice, n: int) -> list[int]:
    """One or two bases for an n above 4."""
    usable = [a for a in range(2, min(n - 1, _LARGEST_BASE)) if gcd(a, n) == 1] or [2]
    return list(dict.fromkeys(dice.choice(usable) for _ in range(2)))


def for_test(dice: Dice, test: str, bases: Sequence[int] | None) -> tuple[int, list[int]]:
    """n, and the bases if the test has rounds and none were given."""
    primes, composites = _pools(test)
    if not any(option.name == "rounds" for option in TESTS[test].options):
        pool = dice.choice([primes, primes, composites] if TESTS[test].certifies else [primes, composites])
    elif (kind := dice.between(0, 5)) < 2 and not bases:
        n, liar = dice.choice(_liars())
        return n, list(dict.fromkeys([liar, dice.unit(n, _LARGEST_BASE)]))
    else:
        n = dice.choice(_suiting([primes, composites, composites, primes, primes, [*_CARMICHAEL]][kind], bases))
        return n, [] if bases else with_bases(dice, n)
    return dice.choice(_suiting(pool, bases)), []


def _suiting(pool: list[int], bases: Sequence[int] | None) -> list[int]:
    return [n for n in pool if all(gcd(a, n) == 1 for a in (bases or ())[:20])] or pool


def _common(name: str) -> Callable[[Dice], str]:
    def draw(dice: Dice) -> str:
        g, a = dice.between(2, 24), dice.between(23, 90)
        return f"{name}({g * a}, {g * dice.unit(a, a - 2)})"

    return draw


def _with_unit(form: str, low: int, high: int, prime: bool = False) -> Callable[[Dice], str]:
    def draw(dice: Dice) -> str:
        n = dice.prime(low, high) if prime else dice.between(low, high) | 1
        a = dice.unit(n, n - 2)
        return form.format(a=a, n=n, square=a * a % n)

    return draw


def _smooth(dice: Dice) -> int:
    return int(dice.choice((2, 3, 5)) ** dice.between(1, 3) * dice.prime(3, 13) * dice.prime(7, 47))


def _power(dice: Dice) -> str:
    n = dice.between(41, 299) | 1
    return f"{dice.unit(n, 20)}^{dice.between(19, 63)} mod {n}"


def _crt(dice: Dice) -> str:
    moduli = dice.choice((3, 4, 5, 8, 9)), dice.prime(7, 13), dice.prime(17, 31)
    return f"crt({', '.join(f'{dice.between(1, m - 1)} mod {m}' for m in moduli)})"


DRAWN_EXPRESSIONS: dict[str, Callable[[Dice], str]] = {
    "power": _power,
    **{name: _common(name) for name in ("gcd", "lcm", "bezout")},
    "inverse": _with_unit("inverse({a}, {n})", 41, 299),
    "crt": _crt,
    "jacobi": _with_unit("jacobi({a}, {n})", 101, 999),
    "sqrtmod": _with_unit("sqrtmod({square}, {n})", 17, 113, prime=True),
    "phi": lambda dice: f"phi({_smooth(dice)})",
    "carmichael": lambda dice: f"carmichael({_smooth(dice)})",
    "order": _with_unit("order({a}, {n})", 19, 113, prime=True),
    "primroot": lambda dice: f"primroot({dice.prime(11, 113)})",
    "factorial": lambda dice: f"explain({dice.between(6, 10)}! mod {dice.prime(13, 97)})",
    "primepi": lambda dice: f"primepi({dice.between(40, 150)})",
}
METHODS: dict[str, Callable[[Dice], int]] = {
    "auto": _smooth,
    "trial-division": lambda dice: dice.prime(7, 23) * dice.prime(29, 199),
    "fermat": lambda dice: (p := dice.prime(41, 131)) * dice.prime(p + 30, p + 70),
    "rho": lambda dice: dice.prime(11, 53) * dice.prime(59, 199),
    "p-minus-1": lambda dice: dice.choice((13, 19, 31, 37, 41, 61, 73)) * dice.choice((47, 59, 83, 107, 167, 179)),
    "ecm": lambda dice: dice.prime(11, 29) * dice.prime(37, 97),
    "quadratic-sieve": lambda dice: dice.prime(101, 149) * dice.prime(173, 251),
    "perfect-power": lambda dice: int(dice.between(11, 60) ** dice.between(2, 3)),
}
