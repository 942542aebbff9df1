"""How far the run has come."""

from primality.algorithms.testing.probable.miller_rabin.steps import ChainPasses
from primality.core.gauges import Gauge, Stage


def gauge(n: int) -> Gauge:
    """The Lucas test takes three times as long as the strong test."""
    return lambda step: Stage(0, 0.25) if step is None else Stage(0.25, 1) if isinstance(step, ChainPasses) else None
