"""The long computations of the test, each with its share of the time."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

from primality.algorithms.testing.general.aks_lenstra_pomerance.periods import (
    pairs_for,
)
from primality.arithmetic.kernels import ring_power
from primality.arithmetic.polynomials import Polynomial, Ring
from primality.core.generators import TICK, Progress, Quiet, part

_VALUE, _POWERS = 0.14, 0.7


def least_degree_above(bound: int, n: int) -> Quiet[tuple[int, list[Any]]]:
    d = bound + 1
    while not (pairs := pairs_for(d, n)):
        d += 1
        yield TICK
    return d, pairs


def value_at(f: Polynomial, y: Polynomial, n: int) -> Quiet[Polynomial]:
    """f(y) modulo (n, f), by Horner's rule."""
    yield Progress(note="Checking that f(x^{n}) = 0")
    ring, value = Ring(f, n), [0]
    for i, c in enumerate(reversed(f)):
        value = ring.plus(ring.times(value, y), [c])
        yield Progress(_VALUE * i / len(f))
    return value


def repeated_powers(x_to_n: Polynomial, counts: set[int], f: Polynomial, n: int) -> Quiet[dict[int, Polynomial]]:
    """x^(n^k) modulo (n, f), for each of those k."""
    yield Progress(note="Raising x to the power n, d times")
    powers = {1: x_to_n}
    for done, k in pairwise([1, *sorted(counts)]):
        start, end = (_VALUE + (_POWERS - _VALUE) * each / max(counts) for each in (done, k))
        powers[k] = yield from part(ring_power(powers[done], n ** (k - done), f, n), start, end)
    return powers


def powers_of_x_plus(a_max: int) -> Quiet[Iterator[tuple[int, Callable[..., Quiet[Polynomial]]]]]:
    """Each a, with a function of (a, e, f, n) that gives (x + a)^e modulo (n, f)."""
    yield Progress(note=f"Checking {a_max:,} congruences")
    each = ring_power.for_each(range(1, a_max + 1), a_max, lambda values, *rest: (([a, 1], *rest) for a in values))
    return ((a, lambda *given, power=power: part(power(*given), _POWERS, 1)) for a, power in each)
