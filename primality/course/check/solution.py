"""A task's solution. Its work is the measure of a student's, and it knows the answers to a teacher's task."""

import ast
import random
from collections.abc import Callable
from functools import cached_property
from typing import Any

from primality.course.check.counting import METER, counted
from primality.course.check.family import Case
from primality.course.check.time_limit import Interruption, TooSlow
from primality.course.check.work import Meter

_MOST_CALLS = 10


class SolutionError(Interruption):
    """No fault of the student's."""


class Solution:
    def __init__(self, source: str, name: str, beat: Callable[[], None]) -> None:
        self._source, self._name, self._meter = source, name, Meter(beat)
        self._known: dict[Case, tuple[Any, float]] = {}

    @cached_property
    def _function(self) -> Any:
        names = {METER: self._meter, "__name__": "solution"}
        exec(compile(counted(ast.parse(self._source)), "the solution", "exec"), names)
        return names[self._name]

    def on(self, case: Case, read: Callable[[object], Any]) -> tuple[Any, float]:
        """Its answer, and its work in calls. A student's call that is under way notices nothing."""
        if case not in self._known:
            state, before = random.getstate(), self._meter.spent
            random.seed(0)
            try:
                answer = self._meter.call(_MOST_CALLS, lambda: read(self._function(*case)))
            except (Exception, SystemExit, Interruption) as error:
                what = "is too much work" if isinstance(error, TooSlow) else f"raises {error!r}"
                call = f"{self._name}({', '.join(map(str, case))[:80]})"
                raise SolutionError(f"The task itself has a fault: in its solution, {call} {what}.") from None
            finally:
                random.setstate(state)
            self._known[case] = answer, self._meter.spent - before
        return self._known[case]
