"""Chooses t and s. Any choice with s² > n gives a proof, and these make it quick."""

from collections.abc import Callable
from functools import cache
from itertools import islice
from math import prod

from primality.algorithms.testing.general.cyclotomy.pace import cost
from primality.algorithms.testing.general.cyclotomy.steps import Pair
from primality.algorithms.testing.general.cyclotomy.theorem import auxiliary_primes
from primality.arithmetic.integers import small_factors, split_power

_SMALL_T = (2, 12, 60, 180, 840, 1260, 1680, 2520, 5040, 10080, 15120)


_LARGE_T = (55440, 110880, 166320, 360360, 720720, 1441440, 2162160, 4324320, 12252240, 24504480)


@cache
def _prime_powers(t: int) -> dict[int, int]:
    """e(t) = 2 Π q^(v_q(t) + 1) over the primes with q − 1 | t, as {q: its
    power}."""
    return {q: q ** (split_power(t, q)[0] + 1 + (q == 2)) for q in auxiliary_primes(t)}


def e(t: int) -> int:
    """The largest s with a^t ≡ 1 (mod s) for every a coprime to s.

    >>> e(12), f"{e(1260) ** 2:.3g}"
    (65520, '1.32e+62')
    """
    return prod(_prime_powers(t).values())


def pairs_of(q: int) -> list[Pair]:
    return [Pair(p, k, q) for p, k in small_factors(q - 1).items()]


def parameters(n: int) -> tuple[int, dict[int, int]]:
    """A t with e(t)² > n, and a part s of e(t) with s² > n. A short n takes
    the least t. For a long n, a larger t offers more cheap q to choose from."""
    if t := next((t for t in _SMALL_T if e(t) ** 2 > n), None):
        return t, _cheapest(n, t, lambda q: sum((pair.p**pair.k) ** 2 for pair in pairs_of(q)) + q / 100)
    size = n.bit_length() / 1000

    @cache
    def microseconds(q: int) -> float:
        return float(220 * size**2.85 * sum(map(cost, pairs_of(q))) + q / 2)

    # With s > 16√n, most powers of n modulo s are too large to be tried as divisors.
    large_enough = (t for t in _LARGE_T if e(t) ** 2 > n)
    choices = [(t, _cheapest(256 * n, t, microseconds)) for t in islice(large_enough, 3)]
    return min(choices, key=lambda choice: sum(map(microseconds, choice[1])) + 0.3 * size**1.5 * choice[0])


def _cheapest(n: int, t: int, price: Callable[[int], float]) -> dict[int, int]:
    """The prime powers of e(t), less those that cost most for each bit."""
    kept, s = dict(_prime_powers(t)), e(t)
    for q in sorted(kept, key=lambda q: price(q) / kept[q].bit_length(), reverse=True):
        if q > 3 and (s // kept[q]) ** 2 > n:
            s //= kept.pop(q)
    return kept
