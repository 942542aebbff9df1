"""Runs an exercise's algorithm in the same way on every machine, and refuses one that is too heavy.

Algorithms choose by the speed of the backend: whether a proof fits a budget, say. Here they see one fixed speed, which
is the page's, while the real backend still does the arithmetic. The work is counted, and no clock is read.
"""

from collections.abc import Generator
from typing import Any, NamedTuple, TypeVar

from primality.algorithms.testing.entry import PrimalityTest
from primality.arithmetic.kernels import Backend, Kernel, backend, power_seconds, using
from primality.arithmetic.kernels.interface import Call
from primality.arithmetic.probable import probable_prime
from primality.core.errors import InputError
from primality.core.generators import Event, Progress, Quiet, Step, Work, silently
from primality.running.problem import Problem

T = TypeVar("T")
Y = TypeVar("Y", bound=Event)

_STEP_SECONDS = 1e-5
_SIGNAL_SECONDS = 5e-4
"""What Python's own work is taken to cost, for each step and each sign of progress."""
_QUICKLY_TESTED = 0.01


class Limits(NamedTuple):
    """In seconds of counted work, which are roughly those of a page."""

    most: float
    patience: float
    """A run has this long to end early, at a small factor, say. Then its progress must promise an end in time."""


class TooHeavyError(InputError):
    def __init__(self) -> None:
        super().__init__("This is too much work for an exercise. Choose a smaller number, or a quicker method.")


def _on(chosen: Backend, work: Generator[Y, None, T]) -> Generator[Y, None, T]:
    """Other works take turns with this one, so the backend is changed only while it has its turn."""
    try:
        while True:
            with using(chosen):
                try:
                    event = next(work)
                except StopIteration as end:
                    value: T = end.value
                    return value
            yield event
    finally:
        work.close()


class Meter(Backend):
    slowness = 1.0
    compiled = True
    chunk_seconds = 0.02

    def __init__(self, limits: Limits) -> None:
        self._real, self._limits = backend(), limits
        self.spent = self._done = 0.0
        self._in_kernel = 0

    def _spend(self, seconds: float) -> None:
        self.spent += seconds
        if self.spent > max(self._limits.patience, self._limits.most * (self._done or 1)):
            raise TooHeavyError

    def _count(self, event: Event) -> None:
        if isinstance(event, Progress) and event.fraction:
            self._done = min(1, max(self._done, event.fraction))
        self._spend(_STEP_SECONDS if isinstance(event, Step) else _SIGNAL_SECONDS)

    def _handed_on(self, seconds: float, work: Quiet[T]) -> Quiet[T]:
        """How often it gives way depends on the real backend, so that is not counted."""
        self._spend(seconds)
        self._in_kernel += 1
        try:
            return (yield from _on(self._real, work))
        finally:
            self._in_kernel -= 1

    def is_short(self, seconds: float, count: int) -> bool:
        return False

    def call(self, kernel: Kernel[..., T], arguments: Call) -> Quiet[T]:
        return self._handed_on(kernel.seconds(*arguments), self._real.call(kernel, arguments))

    def call_all(self, kernel: Kernel[..., T], calls: list[Call], until: T | None = None) -> Quiet[list[T]]:
        return self._handed_on(len(calls) * kernel.seconds(*calls[0]), self._real.call_all(kernel, calls, until))

    def fetch_rest(self) -> Quiet[bool]:
        return self._handed_on(0, self._real.fetch_rest())

    def finish(self, work: Quiet[T]) -> T:
        with using(self._real):
            return self._real.finish(work)

    def counting(self, work: Work[T]) -> Work[T]:
        """The same work. It raises `TooHeavyError` once it has used up what it is allowed."""
        work = _on(self, work)
        try:
            while True:
                event = next(work)
                if not self._in_kernel:
                    self._count(event)
                yield event
        except StopIteration as end:
            value: T = end.value
            return value
        finally:
            work.close()

    def foresee(self, problem: Problem[Any]) -> Quiet[None]:
        """A test's estimate is for a prime, which cannot end early. So a prime can be refused without a run."""
        test, n = problem.algorithm, problem.n
        if isinstance(test, PrimalityTest) and power_seconds(n) < _QUICKLY_TESTED:
            with using(self):
                seconds = test.estimate(n, problem.settings)
            if seconds > self._limits.most and (yield from silently(probable_prime(n))):
                raise TooHeavyError
