"""Curves for a long number, which kernels work through in rounds."""

from primality.algorithms.factoring.advanced.curves import rounds, try_curves
from primality.algorithms.factoring.methods.ecm.steps import (
    FastCurves,
)
from primality.core.generators import Narrated, Progress, silently


def fast_curves(n: int) -> Narrated[FastCurves, int | None]:
    """The same method on Montgomery's curves, whose sums need no division.
    A second stage allows the group's size one larger prime."""
    yield Progress(note="Curve after curve")
    for bound, numbers in rounds(n):
        d = yield from silently(try_curves(n, bound, numbers))
        yield FastCurves(len(numbers), bound, d)
        if d:
            return d
    return None
