"""Which rounds are shown, and how far the run has come."""

from primality.algorithms.factoring.methods.p_minus_one.steps import (
    Raised,
)
from primality.algorithms.factoring.methods.pace import rounds_gauge
from primality.core.gauges import Gauge


def gauge(n: int, bound: int, **_: object) -> Gauge:
    return rounds_gauge(Raised, n, lambda step: step.d > 1 or step.k == bound, lambda step: step.k / bound)
