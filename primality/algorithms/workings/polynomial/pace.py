"""How far the run has come."""

from primality.algorithms.workings.polynomial.steps import CyclicLine
from primality.core.gauges import Gauge, Stage


def gauge(a: int, r: int, n: int) -> Gauge:
    return lambda step: Stage(step.exponent.bit_length() / n.bit_length()) if isinstance(step, CyclicLine) else None
