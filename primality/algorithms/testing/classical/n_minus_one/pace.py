"""How far a test by factoring has come, and the proofs of its factors, which are not shown."""

from collections.abc import Sequence

from primality.algorithms.testing.classical.n_minus_one.steps import (
    BaseFails,
    BudgetSpent,
    Factored,
    OrderCheck,
)
from primality.algorithms.testing.general.ecpp.theorem import ecpp
from primality.algorithms.testing.probable.fermat.steps import FermatPower
from primality.certificates.model import Block
from primality.core.digits import abbreviated
from primality.core.gauges import Gauge, Stage
from primality.core.generators import Progress, Quiet, Step, silently


def gauge(n: int, **_: object) -> Gauge:
    """Factoring takes most of the time. It follows the first power."""
    primes = served = 0

    def read(step: Step | None) -> Stage | None:
        nonlocal primes, served
        if isinstance(step, FermatPower) and not primes:
            return Stage(0, 0.9)
        if isinstance(step, Factored | BudgetSpent):
            primes, served = max(1, len(step.primes)), 0
        elif isinstance(step, OrderCheck):
            served = served + 1 if step.residue != 1 else served
        elif not isinstance(step, BaseFails):
            return None
        return Stage(min(served, primes) / (primes + 1))

    return read


def curves_for(q: int) -> Quiet[Sequence[Block]]:
    yield Progress(note=f"Proving the factor {abbreviated(q, 30)}")
    return (yield from silently(ecpp(q))).proof
