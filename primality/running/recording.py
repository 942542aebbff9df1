"""A run that can be drawn as it stood after any of the steps that it keeps."""

import pickle
from dataclasses import dataclass
from types import CodeType
from typing import Any, NamedTuple

from primality.core.generators import Step, innermost
from primality.reports.blocks import Block
from primality.reports.changes import mark_new
from primality.reports.report import Report
from primality.running.problem import Problem
from primality.running.run import Run


class Moment(NamedTuple):
    step: Step
    fraction: float
    code: CodeType
    offset: int
    """Where in the bytecode the step was yielded. Finding its line takes a search, so that waits until it is shown."""

    @property
    def line(self) -> int:
        lines = (line for start, end, line in self.code.co_lines() if start <= self.offset < end)
        return next(lines) or self.code.co_firstlineno


@dataclass
class _Stretch:
    after: int
    """How many steps came before it."""
    report: bytes
    """The report at that point, pickled, which is the fastest way to copy it."""
    moments: list[tuple[Step, float, CodeType, int]]


class Recording(Run[Any]):
    """Steps are numbered from 1, and kept in stretches: the first, and the latest two.

    A stretch has `room` steps, fewer as n gets longer.
    """

    def __init__(self, problem: Problem[Any]) -> None:
        super().__init__(problem)
        self.room = max(50, min(2000, 2_000_000 // (problem.n.bit_length() + 1)))
        self.count = 0
        self._stretches = [_Stretch(0, pickle.dumps(self.report), [])]

    def take(self, step: Step) -> None:
        """This stands in for a plain run's log, so its result has no `steps`."""
        latest = self._stretches[-1]
        if self.count == latest.after + self.room:
            self._stretches.append(latest := _Stretch(self.count, pickle.dumps(self.report), []))
            del self._stretches[1:-2]
        frame = innermost(self._work)
        latest.moments.append((step, self.fraction, frame.f_code, frame.f_lasti))
        self.count += 1
        self.report.take(step)

    @property
    def dropped(self) -> int:
        """How many steps after the first stretch are not kept."""
        return self._stretches[1].after - self.room if self.count > self.room else 0

    def nearest(self, position: int, forward: bool) -> int:
        """The position itself, or if that step was dropped, the next one in that direction that is kept."""
        if self.room < position <= self.room + self.dropped:
            return self.room + self.dropped + 1 if forward else self.room
        return position

    def _stretch(self, position: int) -> _Stretch:
        return next(stretch for stretch in reversed(self._stretches) if stretch.after < position)

    def __getitem__(self, position: int) -> Moment:
        stretch = self._stretch(position)
        return Moment(*stretch.moments[position - stretch.after - 1])

    def _report_before(self, position: int) -> Report[Any, Any]:
        stretch = self._stretch(position)
        report: Report[Any, Any] = pickle.loads(stretch.report)
        for step, *_ in stretch.moments[: position - stretch.after - 1]:
            report.take(step)
        return report

    def blocks_at(self, position: int) -> list[Block]:
        """The report after that step, with what the step added marked as new."""
        if position == 0:
            return list(self.problem.report().blocks())
        report = self._report_before(position)
        before = list(report.blocks())
        report.take(self[position].step)
        blocks = report.illustrated()
        mark_new(blocks, before)
        return blocks

    def left_at(self, position: int, fraction: float) -> Any:
        """The outcome of stopping after that step, however far ahead the run was."""
        report = self._report_before(self.nearest(position + 1, True)) if position < self.count else self.report
        return self._outcome(report, None, fraction)
