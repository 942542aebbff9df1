"""How far the run has come."""

from primality.algorithms.testing.general.aks_bernstein.steps import (
    FermatOnAll,
    Inequality,
)
from primality.core.gauges import Gauge, Stage


def gauge(n: int) -> Gauge:
    stages = {Inequality: Stage(0, note="Looking for a factor up to (s + 1)²"), FermatOnAll: Stage(0, 1)}
    return lambda step: stages.get(type(step))
