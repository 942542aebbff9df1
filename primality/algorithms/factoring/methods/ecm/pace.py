"""Which rounds are shown, and how far the run has come."""

from primality.algorithms.factoring.methods.ecm.steps import (
    Added,
    CurveChosen,
)
from primality.algorithms.factoring.methods.ecm.theorem import MOST_CURVES
from primality.algorithms.factoring.methods.pace import pace
from primality.core.gauges import SKIPPED, Gauge, Stage
from primality.core.generators import Step


def gauge(n: int, curve: object, bound: int | None, **_: object) -> Gauge:
    """Unless a bound is given, each curve is followed further than the one before."""
    shown, start, end, last = pace(n * n), 0.0, 1.0, 1

    def read(step: Step | None) -> Stage | None:
        nonlocal start, end, last
        if isinstance(step, Added):
            return Stage(start + (end - start) * step.k / last) if shown(step.i) or step.m == last else SKIPPED
        if not isinstance(step, CurveChosen):
            return None
        last = step.bound
        if curve:
            return None
        start, end = (((step.a + j) / MOST_CURVES) ** (1 if bound else 2) for j in (-1, 0))
        return Stage(start, note=f"Curve {step.a}")

    return read
