"""How far the run has come."""

from primality.algorithms.testing.probable.baillie_psw.steps import BothPassed
from primality.core.gauges import Gauge, Stage


def gauge(n: int, **_: object) -> Gauge:
    """Baillie-PSW counts for nothing beside the chain, which gauges itself."""
    return lambda step: Stage(0, 1) if isinstance(step, BothPassed) else None
