"""Spreads the powers over the cores."""

from collections.abc import Callable, Iterable, Iterator

from primality.arithmetic.kernels import cyclic_power
from primality.arithmetic.polynomials import Terms
from primality.core.generators import Progress, Quiet


def _calls(values: Iterable[int], e: int, r: int, n: int) -> Iterable[tuple[Terms, int, int, int]]:
    return (([[0, a], [1, 1]], e, r, n) for a in values)


def powers_of_x_plus(
    values: range,
) -> Quiet[Iterator[tuple[int, Callable[[int, int, int, int], Quiet[list[list[int]]]]]]]:
    """Each a, with a function of (a, e, r, n) that gives (x + a)^e modulo (n, x^r − 1)."""
    yield Progress(note=f"Checking {len(values):,} congruences")
    return cyclic_power.for_each(values, len(values), _calls)
