"""How far the run has come."""

from primality.algorithms.testing.general.wilson.steps import Factorial
from primality.core.gauges import Gauge, Stage


def gauge(n: int) -> Gauge:
    return lambda step: Stage(step.number / n) if isinstance(step, Factorial) else None
