"""Tries someone's function on a task's cases."""

import random
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from numbers import Real
from time import perf_counter
from typing import Any

from primality.arithmetic.probable import has_small_factor
from primality.core.errors import quoted
from primality.course.check.family import Case, Family
from primality.course.check.tasks import Task
from primality.course.check.time_limit import Clock, Interruption, TooSlow, watching

SLOW = "too slow"
SECOND_CHANCES = 30
"""A random test may be unlucky. Its True for a composite counts only if it comes again in this many calls."""
_CALLS_TO_A_FAMILY = 8
"""A whole family may take as long as this many calls."""


@dataclass(frozen=True)
class Failure:
    case: Case
    seed: int
    """What `random` was seeded with, so that the call can be made again."""
    got: Any
    """The wrong answer, or else a text that says what happened instead of one."""
    error: BaseException | None = None

    @property
    def is_slow(self) -> bool:
        return isinstance(self.error, TooSlow | MemoryError)


def _length_allowance(case: Case) -> float:
    """Numbers of over 100 digits get more time, so that a right function passes on a slow device too."""
    return max(1, max(case).bit_length() / 333)


def _read(answer: Any, returns: type) -> Any:
    """The answer as the task's type, or else a text that says what it is."""
    # Not truthiness: None from a forgotten return, or the word "composite", must not pass for an answer.
    if returns is bool and answer in (False, True):
        return bool(answer)
    if returns is int and isinstance(answer, Real) and answer % 1 == 0:
        return int(answer)  # type: ignore[call-overload]
    if returns is list and isinstance(answer, Iterable) and not isinstance(answer, str):
        items = sorted(answer) if isinstance(answer, set) else list(answer)
        return items if all(isinstance(item, int) for item in items) else "returned items that are not integers"
    other = "None" if answer is None else f"a value of type {type(answer).__name__}"
    return f"returned {quoted(answer) if isinstance(answer, str) else other}"


@dataclass(frozen=True)
class Examiner:
    task: Task
    function: Callable[..., object]
    clock: Clock
    seconds: float
    before_a_call: Callable[[], None]

    def answer(self, case: Case, seed: int) -> Any:
        random.seed(seed)
        return _read(self.function(*case), self.task.returns)

    def failure(self, case: Case, seed: int = 0) -> Failure | None:
        self.before_a_call()
        try:
            answer = self.clock.call(self.seconds * _length_allowance(case), lambda: self.answer(case, seed))
        except (TooSlow, MemoryError) as error:
            return Failure(case, seed, SLOW, error)
        except (Exception, SystemExit, Interruption) as error:
            return Failure(case, seed, f"raised {type(error).__name__}", error)
        return None if not isinstance(answer, str) and self.task.is_right(case, answer) else Failure(case, seed, answer)

    def again(self, failure: Failure) -> Iterator[Failure | None]:
        """The same case with other random choices, for as long as one call may take."""
        deadline = perf_counter() + self.seconds
        for k in range(1, SECOND_CHANCES + 1):
            yield self.failure(failure.case, failure.seed + (k << 32))
            if perf_counter() > deadline:
                return

    def check(self, family: Family) -> Failure | None:
        """The first member that it gets wrong, or else the first on which it is too slow.

        After a slow call, only members with a small factor are tried, on which even trial division is quick.
        """
        slow, time_left = None, _CALLS_TO_A_FAMILY * self.seconds
        for seed, case in enumerate(family.cases()):
            if slow and not (self.task.asks_if_prime and case[0] > 4096 and has_small_factor(case[0])):
                continue
            if time_left <= 0:
                return slow or Failure(case, seed, SLOW, TooSlow())
            start = perf_counter()
            failure = self.failure(case, seed)
            time_left -= min(self.seconds, perf_counter() - start)  # so that one stall cannot use it up
            if failure and failure.is_slow:
                if slow:
                    break
                slow = failure
            elif failure and not self._was_unlucky(failure):
                return failure
        return slow

    def _was_unlucky(self, failure: Failure) -> bool:
        return self.task.asks_if_prime and failure.got is True and failure.case[0] > 1 and not any(self.again(failure))


@contextmanager
def examining(
    task: Task, function: Callable[..., object], seconds: float, before_a_call: Callable[[], None] = lambda: None
) -> Iterator[Examiner]:
    """Each call gets a seed, so a function that draws from `random` gets the same mark every time."""
    state = random.getstate()
    try:
        with watching() as clock:
            yield Examiner(task, function, clock, seconds * task.patience, before_a_call)
    finally:
        random.setstate(state)
