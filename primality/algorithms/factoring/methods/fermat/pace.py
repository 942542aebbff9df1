"""Which rounds are shown, and how far the run has come."""

from primality.algorithms.factoring.methods.fermat.steps import (
    SquareTried,
)
from primality.algorithms.factoring.methods.pace import by_luck, rounds_gauge
from primality.core.gauges import Gauge


def gauge(n: int) -> Gauge:
    return rounds_gauge(SquareTried, n, lambda step: step.square, lambda step: by_luck(100 * step.i, n, 2))
