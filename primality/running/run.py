"""The one driver of algorithms. Small inputs, seeds, the clock, time limits and the log are its job."""

import os
from collections.abc import Iterator, Mapping
from time import perf_counter
from typing import Any, Generic, TypeVar

from primality.algorithms import catalogue
from primality.algorithms.testing.endings import Ending, Stopped, TimedOut
from primality.algorithms.testing.entry import AnyAlgorithm
from primality.algorithms.testing.exceptions import exception
from primality.algorithms.testing.result import Account, Result
from primality.arithmetic.kernels import backend
from primality.certificates.certificate import Certificate
from primality.core.errors import InputError, quoted
from primality.core.generators import Event, Progress, Step, Work, done
from primality.core.records import Record, merged
from primality.reading.options import SEED, TIMEOUT, read_options
from primality.reports.report import Kept, Report
from primality.running.saving import Saved

T = TypeVar("T")

KEPT_STEPS = 100
"""A run keeps this many of its first steps, and as many of its last."""
_ESTIMATE_WEIGHT = 0.3


def fresh_seed() -> int:
    # Not from `random`, whose state repeats when Python starts from a memory snapshot.
    return int.from_bytes(os.urandom(6), "big")


class Driver(Generic[T]):
    """Advances a work, and keeps its progress and the time spent on it."""

    def __init__(self, work: Work[T], timeout: float | None = None) -> None:
        self._work = work
        self.timeout = timeout
        self.timed_out = False
        self.ended = False
        self.completed = False
        """It ended by itself, and was not stopped."""
        self.value: T | None = None
        self.fraction = 0.0
        self.note = ""
        self._banked = 0.0
        self._since: float | None = None

    @property
    def seconds(self) -> float:
        return self._banked + (0 if self._since is None else perf_counter() - self._since)

    @property
    def seconds_left(self) -> float | None:
        return self.seconds * (1 / self.fraction - 1) if self.fraction > 0 else None

    def advance(self) -> Event | None:
        """The next event, or None once the work has ended."""
        if self.timeout is not None and self.seconds > self.timeout and not self.ended:
            self.timed_out = True
            self.stop()
        if self.ended:
            return None
        if self._since is None:
            self._since = perf_counter()
        try:
            event = next(self._work)
        except StopIteration as end:
            self.value, self.fraction, self.completed = end.value, 1.0, True
            self.stop()
            return None
        if isinstance(event, Step):
            self.take(event)
        elif isinstance(event, Progress):
            if event.fraction is not None and event.fraction > self.fraction:
                self.fraction = min(1.0, event.fraction)
            self.note = event.note or self.note
        return event

    def take(self, step: Step) -> None:
        """See a step as it happens."""

    def pause(self) -> None:
        """Stop the clock until the next `advance`."""
        self._banked, self._since = self.seconds, None

    def stop(self) -> None:
        self.pause()
        self.ended = True
        self._work.close()


def settings_for(algorithm: AnyAlgorithm, options: Mapping[str, object]) -> dict[str, Any]:
    """The values of all of a test's options. Any test accepts a seed, though not all need one."""
    accepted = {SEED.name, TIMEOUT.name, *(option.name for option in algorithm.options)}
    for name, value in options.items():
        if name not in accepted and value is not None:
            takers = [a.id for a in catalogue.CATALOGUE.values() if any(o.name == name for o in a.options)]
            hint = f" It belongs to {', '.join(takers)}." if takers else ""
            raise InputError(f"The test {algorithm.id} has no option {quoted(name)}.{hint}")
    SEED.read(options.get(SEED.name))
    return read_options(algorithm.options, options)


class Test:
    """A test made ready for one number: its options read, its seed drawn, and the exceptions looked for."""

    def __init__(self, n: int, algorithm: str, options: Mapping[str, object], saved: Saved | None = None) -> None:
        self.n = n
        self.algorithm = catalogue.find(algorithm)
        if saved:
            saved.require(algorithm, n)
        self._earlier = {"saved": saved.rows} if saved and self.algorithm.resumes else {}
        self.settings = settings = settings_for(self.algorithm, options)
        if SEED.name in settings:
            given = settings[SEED.name]
            settings[SEED.name] = None if settings.get("bases") else fresh_seed() if given is None else given
        self.timeout: float | None = TIMEOUT.read(options.get(TIMEOUT.name))
        self._exception = exception(self.algorithm, n, catalogue.suggestion)

    def work(self) -> Work[Ending]:
        """The test from its start. It takes the same steps each time."""
        if self._exception:
            return done(self._exception[0])
        work: Work[Ending] = self.algorithm.run(self.n, **self.settings, **self._earlier)
        return work

    def report(self) -> Report[Any, Any]:
        """A report that has taken no step yet."""
        if self._exception:
            return self._exception[1]
        report = self.algorithm.report(self.n)
        if bases := self.settings.get("bases"):
            report.expect(bases, self.settings.get("all_bases", False))
        return report


class Run(Driver[Ending]):
    """One test of one number, with its report so far."""

    def __init__(self, n: int, algorithm: str, options: Mapping[str, object], saved: Saved | None = None) -> None:
        self.test = Test(n, algorithm, options, saved)
        self.report = self.test.report()
        self._log = Kept[Step](KEPT_STEPS, KEPT_STEPS)
        super().__init__(self.test.work(), self.test.timeout)
        self._saved = saved
        if saved:
            self._banked, self.fraction = saved.seconds, saved.fraction
            self.timeout = self.timeout and self.timeout + saved.seconds

    @property
    def seconds_left(self) -> float | None:
        """A long search goes by luck at first, so its test's own estimate weighs as much as a part of the run."""
        if not self.test.algorithm.resumes:
            return super().seconds_left
        expected = self.test.algorithm.seconds(self.test.n) * backend().slowness
        return (1 - self.fraction) * (self.seconds + _ESTIMATE_WEIGHT * expected) / (self.fraction + _ESTIMATE_WEIGHT)

    def save(self) -> Saved | None:
        """Where the run stands, if its test resumes and it has come at least as far as what it started from."""
        rows = self.report.saved() if self.test.algorithm.resumes else []
        if self._saved and (len(rows) >= len(self._saved.rows) or self.fraction > self._saved.fraction):
            self._saved = None
        if not rows or self._saved:
            return None
        return Saved(self.test.algorithm.id, self.test.n, self.seconds, self.fraction, rows)

    def take(self, step: Step) -> None:
        self._log.add(step)
        self.report.take(step)

    def work(self) -> Work[Result]:
        """The run as a part of something larger."""
        try:
            while (event := self.advance()) is not None:
                yield event
        finally:
            self.stop()
        return self.result()

    def result(self) -> Result:
        """The result, which is `undecided` if the run did not reach its end."""
        if self.value is None:
            return self.unfinished(self.fraction)
        return self._result(self.value, [*self.report.evidence(self.value), self.value])

    def unfinished(self, fraction: float) -> Result:
        """The result of leaving off when so much was done."""
        ending = (TimedOut if self.timed_out else Stopped)(min(99, int(100 * fraction)))
        return self._result(ending, [ending])

    def _result(self, ending: Ending, evidence: list[Record]) -> Result:
        test, blocks = self.test, tuple(dict.fromkeys(ending.proof))
        return Result(
            test.n,
            test.algorithm.id,
            ending.verdict,
            merged(evidence),
            Certificate(test.n, blocks) if blocks else None,
            test.settings.get(SEED.name),
            self.seconds,
            tuple(self._log.items),
            self._log.omitted,
            Account(test.algorithm.called, ending, self.report, evidence),
        )


class Steps(Iterator[Step]):
    """The steps of a run, computed as they are asked for."""

    def __init__(self, run: Run) -> None:
        self._run = run

    def __next__(self) -> Step:
        while (event := self._run.advance()) is not None:
            if isinstance(event, Step):
                self._run.pause()
                return event
        raise StopIteration

    @property
    def result(self) -> Result:
        """The result; `undecided` until the last step has been taken."""
        return self._run.result()
