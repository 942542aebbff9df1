"""How many factors of the factorial make one step."""

from collections.abc import Iterator
from math import prod

from primality.algorithms.workings.factorial.steps import RunningProduct
from primality.core.gauges import Gauge, Stage

_ONE_BY_ONE = 100
_TOGETHER = 16


def factors_below(end: int, n: int) -> Iterator[tuple[int, list[int]]]:
    """Each k < end that is a step, with numbers whose product takes the factorial from the step before to k!.

    At first that is k alone. Later a step has thousands, multiplied in groups to save reductions modulo n.
    """
    k = 1
    while k < end - 1:
        length = 1 if k < _ONE_BY_ONE else 1 + 1_000_000 // (n.bit_length() + 100)
        numbers = range(k + 1, min(end - 1, k + length) + 1)
        k = numbers[-1]
        yield k, [prod(numbers[i : i + _TOGETHER]) for i in range(0, len(numbers), _TOGETHER)]


def gauge(k: int, n: int) -> Gauge:
    return lambda step: Stage(step.k / k) if isinstance(step, RunningProduct) else None
