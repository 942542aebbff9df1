"""How far the run has come, and the same choice for the factors of a number."""

from primality.algorithms.testing.auto.choices import prover_for
from primality.algorithms.testing.auto.steps import (
    Choice,
)
from primality.algorithms.testing.auto.theorem import auto
from primality.algorithms.testing.probable import baillie_psw
from primality.core.digits import abbreviated
from primality.core.gauges import Gauge, Stage
from primality.core.generators import Progress, Quiet, Step, silently
from primality.core.verdict import Verdict

_SCREEN = 0.02
"""Baillie-PSW's share of a run that goes on to a proof."""


def gauge(n: int, budget: float) -> Gauge:
    is_screened = False

    def read(step: Step | None) -> Stage | None:
        nonlocal is_screened
        if not isinstance(step, Choice):
            return None
        if is_screened:
            return Stage(_SCREEN, 1, "Probably prime. Now for a proof")
        is_screened = step.id == baillie_psw.ALGORITHM.id
        return Stage(0, _SCREEN if is_screened and n >> 64 and prover_for(n, budget)[1] else 1)

    return read


def proves_in_time(p: int) -> Quiet[bool]:
    """Each factor gets ten seconds."""
    yield Progress(note=f"Proving the factor {abbreviated(p, 30)}")
    return (yield from silently(auto(p, 10))).verdict is Verdict.PRIME
