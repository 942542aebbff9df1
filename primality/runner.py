"""The one driver of algorithms. Small inputs, seeds, the clock, time limits and the log are its job."""

import os
from collections import deque
from collections.abc import Iterator, Mapping
from time import perf_counter
from typing import Any, Generic, TypeVar

from primality import catalogue
from primality.algorithms.declaration import Algorithm, Outcome, composite, prime
from primality.errors import InputError, quoted
from primality.options import SEED, TIMEOUT, read_options
from primality.result import Result, Verdict
from primality.work import Event, Progress, Step, Work

T = TypeVar("T")

KEPT_STEPS = 100
"""A run keeps this many of its first steps, and as many of its last."""


def fresh_seed() -> int:
    # Not from `random`, whose state repeats when Python starts from a memory snapshot.
    return int.from_bytes(os.urandom(6), "big")


class Driver(Generic[T]):
    """Advances a work, and keeps its progress and the time spent on it."""

    def __init__(self, work: Work[T]) -> None:
        self._work = work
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

    def advance(self) -> Event | None:
        """The next event, or None once the work has ended."""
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
        if isinstance(event, Progress):
            if event.fraction is not None and event.fraction > self.fraction:
                self.fraction = min(1.0, event.fraction)
            self.note = event.note or self.note
        return event

    def pause(self) -> None:
        """Stop the clock until the next `advance`."""
        self._banked, self._since = self.seconds, None

    def stop(self) -> None:
        self.pause()
        self.ended = True
        self._work.close()


def settings_for(algorithm: Algorithm, options: Mapping[str, object]) -> dict[str, Any]:
    """The values of all of a test's options. Any test accepts a seed, though not all need one."""
    accepted = {SEED.name, TIMEOUT.name, *(option.name for option in algorithm.options)}
    for name, value in options.items():
        if name not in accepted and value is not None:
            takers = [a.id for a in catalogue.CATALOGUE.values() if any(o.name == name for o in a.options)]
            hint = f" It belongs to {', '.join(takers)}." if takers else ""
            raise InputError(f"The test {algorithm.id} has no option {quoted(name)}.{hint}")
    SEED.read(options.get(SEED.name))
    return read_options(algorithm.options, options)


def _decide(algorithm: Algorithm, n: int, settings: dict[str, Any]) -> Work[Outcome]:
    if n < 2:
        return Outcome(Verdict.NOT_PRIME, {})
    if reason := algorithm.refusal(n):
        return Outcome(Verdict.NOT_APPLICABLE, {"reason": reason, "suggestion": catalogue.suggestion(n).id})
    if n < algorithm.least:
        return prime(decided_by="definition")
    if algorithm.odd_only and n % 2 == 0:
        return composite(decided_by="even", factor=2)
    return (yield from algorithm.run(n, **settings))


class Run(Driver[Outcome]):
    """One test of one number."""

    def __init__(self, n: int, algorithm: str, options: Mapping[str, object]) -> None:
        self.n = n
        self.algorithm = catalogue.find(algorithm)
        self.settings = settings = settings_for(self.algorithm, options)
        if SEED.name in settings:
            given = settings[SEED.name]
            settings[SEED.name] = None if settings.get("bases") else fresh_seed() if given is None else given
        self._timeout: float | None = TIMEOUT.read(options.get(TIMEOUT.name))
        self._reason = "stopped"
        self._first: list[Step] = []
        self._last: deque[Step] = deque(maxlen=KEPT_STEPS)
        self.step_count = 0
        super().__init__(_decide(self.algorithm, n, settings))

    def advance(self) -> Event | None:
        if self._timeout is not None and self.seconds > self._timeout and not self.ended:
            self._reason = "timeout"
            self.stop()
        event = super().advance()
        if isinstance(event, Step):
            self.step_count += 1
            (self._first if self.step_count <= KEPT_STEPS else self._last).append(event)
        return event

    def recent_steps(self, count: int) -> list[Step]:
        return [*self._first[-count:], *self._last][-count:]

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
        outcome = self.value or Outcome(
            Verdict.UNDECIDED, {"reason": self._reason, "percent": int(100 * self.fraction)}
        )
        steps = (*self._first, *self._last)
        return Result(
            self.n,
            self.algorithm.id,
            outcome.verdict,
            outcome.evidence,
            outcome.certificate,
            self.settings.get(SEED.name),
            self.seconds,
            steps,
            self.step_count - len(steps),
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
