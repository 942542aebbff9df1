"""Which rounds of a long loop are shown as steps, and how far it has come."""

from collections.abc import Callable
from math import log10
from typing import Any

from primality.algorithms.factoring.methods.steps import NextPiece
from primality.arithmetic.kernels.reference import product_seconds
from primality.core.gauges import SKIPPED, Gauge, Stage
from primality.core.generators import S, Step

ONE_BY_ONE = 100
_PRODUCTS_SECONDS = 2e-4


def pace(n: int) -> Callable[[int], bool]:
    """The first hundred rounds are shown, and then every thousandth, or more of them if n is long."""
    stride = 10 ** max(0, int(log10(_PRODUCTS_SECONDS / product_seconds(n))))
    return lambda i: i <= ONE_BY_ONE or i % stride == 0


def by_luck(rounds: int, n: int, k: int) -> float:
    """The progress of a search that may need about the k-th root of n rounds, and may need more."""
    share = min(rounds / (1 << n.bit_length() // k), 1e6)
    return share if share < 0.9 else 1 - 0.09 / share


def rounds_gauge(kind: type[S], n: int, is_last: Callable[[S], bool], progress: Callable[[S], float]) -> Gauge:
    """For a loop whose rounds are steps of one kind, which count themselves in `i`. The last round is always shown."""
    shown = pace(n)

    def read(step: Any) -> Stage | None:
        is_round: bool = type(step) is kind
        if not is_round:
            return None
        return Stage(progress(step)) if shown(step.i) or is_last(step) else SKIPPED

    return read


def gauge(*_: object, **__: object) -> Gauge:
    """Each piece takes nine tenths of what is left."""
    done = 0.0

    def read(step: Step | None) -> Stage | None:
        nonlocal done
        if step and not isinstance(step, NextPiece):
            return None
        start, done = done, done + 0.9 * (1 - done)
        return Stage(start, done)

    return read
