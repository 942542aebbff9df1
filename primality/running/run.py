"""The one runner of algorithms. The report, the log, saving and the outcome are its job."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, Generic

from primality.algorithms.entry import Account, R
from primality.algorithms.testing.result import Result, Resumed
from primality.algorithms.testing.special.stretches import Bookmark
from primality.arithmetic.kernels import backend
from primality.core.generators import Step, Work, patiently
from primality.reading.options import SEED
from primality.reports.report import Kept, Report
from primality.running.driver import Driver
from primality.running.problem import Problem, searches
from primality.running.saving import Residue, Saved

KEPT_STEPS = 100
"""A run keeps this many of its first steps, and as many of its last."""
_ESTIMATE_WEIGHT = 0.3


class Run(Driver[Any], Generic[R]):
    """One problem under way, with its report so far."""

    def __init__(self, problem: Problem[R]) -> None:
        self.problem = problem
        self.report = problem.report()
        self.log = Kept[Step](KEPT_STEPS, KEPT_STEPS)
        super().__init__(problem.work(), problem.timeout)
        self._saved = saved = problem.saved
        self._marks: list[Bookmark] = []
        self._resumed: Resumed | None = None
        if saved:
            self._banked, self.fraction = saved.seconds, saved.fraction
            self.timeout = self.timeout and self.timeout + saved.seconds

    @property
    def seconds_left(self) -> float | None:
        """A long search goes by luck at first, so its own estimate weighs as much as a part of the run."""
        algorithm = self.problem.algorithm
        if not searches(algorithm):
            return super().seconds_left
        expected = algorithm.seconds(self.problem.n) * backend().slowness
        return (1 - self.fraction) * (self.seconds + _ESTIMATE_WEIGHT * expected) / (self.fraction + _ESTIMATE_WEIGHT)

    def keep(self, mark: Bookmark) -> None:
        """Put it back where the saved run had it."""
        if mark.n != self.problem.n:
            return
        self._marks.append(mark)
        for rule, start, index, residue in self.problem.saved.residues if self.problem.saved else ():
            if (rule, start) == (mark.rule, mark.start) and 0 <= index <= mark.last and 0 <= residue < mark.n:
                mark.index, mark.residue = index, residue
                self._resumed = Resumed(index, mark.last)

    def _residues(self) -> list[Residue]:
        """The latest of each sequence, with those that were saved and have not been reached again."""
        earlier = self.problem.saved.residues if self.problem.saved else ()
        now = [Residue(m.rule, m.start, m.index, m.residue) for m in self._marks if m.residue is not None]
        return list({(each.rule, each.start): each for each in (*earlier, *now)}.values())

    def save(self) -> Saved | None:
        """Where the run stands, if it resumes and has come at least as far as what it started from."""
        problem, rows, residues = self.problem, self.report.saved(), self._residues()
        if self._saved and (len(rows) >= len(self._saved.rows) or self.fraction > self._saved.fraction):
            self._saved = None
        if not (rows or residues) or self._saved:
            return None
        return Saved(problem.algorithm.id, problem.n, self.seconds, self.fraction, rows, problem.bases, residues)

    def take(self, step: Step) -> None:
        self.log.add(step)
        self.report.take(step)

    def work(self) -> Work[R]:
        """The run as a part of something larger."""
        try:
            while (event := self.advance()) is not None:
                yield event
        finally:
            self.stop()
        return self.result()

    def result(self) -> R:
        """The outcome, which says so if the run did not reach its end."""
        return self._outcome(self.report, self.value, self.fraction)

    def _outcome(self, report: Report[Any, Any], ending: object, fraction: float) -> R:
        problem, log = self.problem, self.log
        percent, seed = min(99, int(100 * fraction)), problem.settings.get(SEED.name)
        so_far = (percent, self.timed_out, seed, self.seconds, tuple(log.items), log.omitted)
        outcome = problem.algorithm.outcome(Account(problem.numbers, problem.typed, report, ending, *so_far))
        return replace(outcome, resumed=self._resumed) if self._resumed and isinstance(outcome, Result) else outcome


class Steps(Iterator[Step]):
    """The steps of a test, computed as they are asked for."""

    def __init__(self, run: Run[Result]) -> None:
        self._run = run

    def __next__(self) -> Step:
        for event in patiently(iter(self._run.advance, None)):
            if isinstance(event, Step):
                self._run.pause()
                return event
        raise StopIteration

    @property
    def result(self) -> Result:
        """The result; `undecided` until the last step has been taken."""
        return self._run.result()
