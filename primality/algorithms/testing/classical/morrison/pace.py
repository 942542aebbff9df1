"""How far the run has come."""

from primality.algorithms.testing.classical.morrison.steps import (
    FactoredAbove,
    ReturnsToZero,
    SequenceCheck,
)
from primality.core.gauges import Gauge, Stage
from primality.core.generators import Step


def gauge(n: int, **_: object) -> Gauge:
    primes = served = 0

    def read(step: Step | None) -> Stage | None:
        nonlocal primes, served
        if isinstance(step, FactoredAbove):
            primes = len(step.primes)
        served += isinstance(step, SequenceCheck) and step.gcd == 1
        if isinstance(step, FactoredAbove | SequenceCheck):
            return Stage(served / (primes + 1))
        return Stage(0, 0.3) if isinstance(step, ReturnsToZero) and not primes else None

    return read
