from collections.abc import Iterator
from typing import Any

from primality.algorithms.testing.conditional.erh.steps import BachBound, BoundReached, ErhStep
from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.probable.bases.report import BaseTable
from primality.core.markup import counted
from primality.core.records import Record
from primality.reports.blocks import Block, meter
from primality.reports.report import Report, S_contra, said
from primality.reports.shapes import Diagram

_OWN = (BachBound, BoundReached)


class UnderErh(Report[S_contra | ErhStep, Ending]):
    """A table of the bases up to Bach's bound."""

    def __init__(self, table: BaseTable[S_contra, Any]) -> None:
        self._table = table
        self._bound: BachBound | None = None
        self._reached: BoundReached | None = None

    def take(self, step: S_contra | ErhStep) -> None:
        if not isinstance(step, _OWN):
            self._table.take(step)
        elif isinstance(step, BachBound):
            self._bound = step
        else:
            self._reached = step

    def blocks(self) -> Iterator[Block]:
        if self._bound:
            passed, total = self._table.passed, self._bound.bound - 1
            yield from said(self._bound)
            yield meter(f"{passed:,} of {counted(total, 'base')} passed", passed, total)
        yield from self._table.blocks()
        yield from said(self._reached)

    def diagram(self) -> Diagram | None:
        return self._table.diagram()

    def evidence(self, ending: Ending) -> Iterator[Record]:
        yield from self._table.evidence(ending)
        if self._bound:
            yield self._bound
