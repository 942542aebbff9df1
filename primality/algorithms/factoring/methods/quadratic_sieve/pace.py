"""The sieve for stretches that are too long to watch, and how far the run has come."""

from primality.algorithms.factoring.methods.quadratic_sieve.steps import (
    Relation,
    RootsFound,
    SievingStep,
    StretchSieved,
)
from primality.core.gauges import Gauge, Stage
from primality.core.generators import TICK, Narrated, Step


def sieve_unseen(n: int, base: dict[int, list[int]], xs: range) -> Narrated[SievingStep, list[int]]:
    left = [abs(x * x - n) for x in xs]
    for turn, (p, roots) in enumerate(base.items()):
        for i in (i for r in roots for i in range((r - xs.start) % p, len(left), p)):
            while left[i] % p == 0:
                left[i] //= p
        if turn < 20 or turn % 200 == 0:
            yield TICK
    smooth = [x for x, rest in zip(xs, left, strict=True) if rest == 1]
    yield StretchSieved(xs.start, xs[-1], len(smooth))
    return smooth


def gauge(n: int, **_: object) -> Gauge:
    """It needs about as many relations as its base has primes. The sieve with many polynomials gauges itself."""
    primes = relations = 0

    def read(step: Step | None) -> Stage | None:
        nonlocal primes, relations
        primes += isinstance(step, RootsFound) and bool(step.roots)
        relations += isinstance(step, Relation)
        if isinstance(step, Relation):
            return Stage(min(0.99, relations / (primes + 2)) ** 1.3)
        return Stage(0, 1) if step is None else None

    return read
