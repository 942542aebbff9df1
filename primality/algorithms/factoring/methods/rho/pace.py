"""Which rounds are shown, and how far the run has come."""

from primality.algorithms.factoring.methods.pace import by_luck, rounds_gauge
from primality.algorithms.factoring.methods.rho.steps import Moved
from primality.core.gauges import Gauge


def gauge(n: int, **_: object) -> Gauge:
    return rounds_gauge(Moved, n, lambda step: step.d > 1, lambda step: by_luck(step.i, n, 4))
