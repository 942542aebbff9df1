"""Tries someone's function on a task's cases."""

import random
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar

from primality.arithmetic.probable import has_small_factor
from primality.course.check.answers import agree, as_data, misfit
from primality.course.check.family import Case, Family
from primality.course.check.solution import Solution, SolutionError
from primality.course.check.task import Task
from primality.course.check.time_limit import Interruption, TooSlow, watching

T = TypeVar("T")

SLOW = "too slow"
SECOND_CHANCES = 30
"""A random test may be unlucky. Its True for a composite counts only if it comes again in this many calls."""
_CALLS_TO_A_FAMILY = 8
"""A whole family may cost as much as this many calls."""
_TIMES_THE_SOLUTION = 10


class HandsOver(Interruption):
    """The program has used what its task forbids."""


class Budget(Protocol):
    """It counts in calls: one is the work, or the time, that any call may take."""

    @property
    def spent(self) -> float: ...

    def call(self, allowed: float, function: Callable[[], T], more: Callable[[], float] | None = None) -> T: ...


@dataclass(frozen=True)
class Failure:
    case: Case
    seed: int
    """What `random` was seeded with, so that the call can be made again."""
    got: Any = None
    instead: str = ""
    """What happened instead of an answer."""
    error: BaseException | None = None
    advice: str = ""
    """For an answer of the wrong kind."""

    @property
    def is_slow(self) -> bool:
        return isinstance(self.error, TooSlow | MemoryError)


@dataclass
class Examiner:
    task: Task
    budget: Budget
    beat: Callable[[], None] = lambda: None
    depth: int = 0
    """How deep a function may recurse, if that is not left to Python."""
    solution: Solution = field(init=False)

    def __post_init__(self) -> None:
        self.solution = Solution(self.task.solution, self.task.function, self.beat)

    def right(self, case: Case) -> Any:
        return self.task.right(*case) if self.task.right else self.solution.on(case, as_data)[0]

    def _beyond(self, *cases: Case) -> float:
        return _TIMES_THE_SOLUTION * sum(self.solution.on(case, as_data)[1] for case in cases)

    def answer(self, function: Callable[..., object], case: Case, seed: int = 0, share: float = 1) -> Any:
        """Numbers of over 100 digits are allowed more."""
        self.beat()
        random.seed(seed)
        if self.depth:
            sys.setrecursionlimit(self.depth)
        allowed = share * self.task.patience * max(1, max(case).bit_length() / 333)
        return self.budget.call(allowed, lambda: as_data(function(*case)), lambda: share * self._beyond(case))

    def failure(self, function: Callable[..., object], case: Case, seed: int = 0, share: float = 1) -> Failure | None:
        task, right = self.task, self.right(case)
        try:
            answer = self.answer(function, case, seed, share)
        except (HandsOver, SolutionError):
            raise
        except (TooSlow, MemoryError) as error:
            return Failure(case, seed, instead=SLOW, error=error)
        except (Exception, SystemExit, Interruption) as error:
            return Failure(case, seed, instead=f"raised {type(error).__name__}", error=error)
        kind = int if task.accepts else type(right)
        if odd := misfit(answer, kind):
            return Failure(case, seed, answer, odd.got, advice=odd.advice)
        if task.accepts(answer, *case) if task.accepts else agree(answer, right):
            return None
        return Failure(case, seed, kind(answer) if kind in (bool, int) else answer)

    def draws(self, function: Callable[..., object], case: Case) -> bool:
        self.failure(function, case, share=0.25)
        return random.getstate() != random.Random(0).getstate()

    def again(self, function: Callable[..., object], failure: Failure) -> Iterator[Failure | None]:
        """The same case with other random choices, for as much as one call may cost."""
        end = self.budget.spent + self.task.patience
        for k in range(1, SECOND_CHANCES + 1):
            yield self.failure(function, failure.case, failure.seed + (k << 32))
            if self.budget.spent > end:
                return

    def check(self, function: Callable[..., object], family: Family) -> Failure | None:
        """The first member that it gets wrong, or else the first on which it is too slow.

        After a slow call, only members with a small factor are tried, on which even trial division is quick.
        """
        task, cases, slow = self.task, [*family.cases()], None
        left, is_extended = float(_CALLS_TO_A_FAMILY * task.patience), False
        for seed, case in enumerate(cases):
            if slow and not (task.asks_if_prime and case[0] > 4096 and has_small_factor(case[0])):
                continue
            if left <= 0 and not is_extended:
                left, is_extended = left + self._beyond(*cases), True
            if left <= 0:
                return slow or Failure(case, seed, instead=SLOW, error=TooSlow())
            before = self.budget.spent
            failure = self.failure(function, case, seed)
            left -= min(task.patience, self.budget.spent - before)
            if failure and failure.is_slow:
                if slow:
                    break
                slow = failure
            elif failure and not self._was_unlucky(function, failure):
                return failure
        return slow

    def _was_unlucky(self, function: Callable[..., object], failure: Failure) -> bool:
        may_be = self.task.asks_if_prime and failure.got is True and failure.case[0] > 1
        return may_be and not any(self.again(function, failure))


@contextmanager
def timing(task: Task, seconds: float) -> Iterator[Examiner]:
    """For a function whose text we do not have, so that its work cannot be counted."""
    state = random.getstate()
    try:
        with watching(seconds) as clock:
            yield Examiner(task, clock)
    finally:
        random.setstate(state)
