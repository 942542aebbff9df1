"""What a named method declares. It says how to split one composite number, and the rest is the same for all."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from primality.algorithms.factoring.entry import FactoringMethod, method_id
from primality.algorithms.factoring.methods.pace import gauge
from primality.algorithms.factoring.methods.report import MethodReport
from primality.algorithms.factoring.methods.steps import Failure
from primality.algorithms.factoring.methods.theorem import factor_by
from primality.core.gauges import gauged
from primality.core.generators import Narrated, Step
from primality.core.records import Record
from primality.reports.report import Report

S = TypeVar("S", bound=Step)


def named_method(
    method: str,
    split: Callable[..., Narrated[S | Failure, int | None]],
    report: Callable[[int], Report[S, Record]],
    **declared: Any,
) -> FactoringMethod:
    """`split` takes a composite number and the options. It returns a proper factor, or None after a `Failure`."""
    return FactoringMethod(
        id=method_id(method),
        run=partial(gauged(factor_by, gauge), split),
        theorem=split,
        report=partial(MethodReport, method, report),
        **declared,
    )


def root_of(n: int, k: int) -> float:
    """The k-th root of n for estimates, capped where every estimate is hopeless anyway."""
    return float(min(n, 10**200) ** (1 / k))
