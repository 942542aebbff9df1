"""How far the run has come."""

from primality.algorithms.factoring.methods.perfect_power.steps import (
    ExponentTried,
)
from primality.core.gauges import Gauge, Stage


def gauge(n: int) -> Gauge:
    return lambda step: Stage(step.p / step.f) if isinstance(step, ExponentTried) else None
