"""An exercise: a statement, a few questions among the lines of some work, and a worked solution."""

import json
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256
from math import inf
from typing import Any, TypeVar

from primality.algorithms.entry import Outcome
from primality.algorithms.exercise import Replay, recipe_of
from primality.algorithms.testing.probable.bases.exercise import two_bases
from primality.asking.script import Line, Prompt
from primality.asking.verdicts import Choice
from primality.core.generators import Quiet
from primality.course.exercises import replaying
from primality.course.exercises.choosing import choose, gives_away, shown
from primality.course.exercises.metering import Limits
from primality.course.exercises.statement import statement
from primality.messages import Typed
from primality.running.problem import Problem

T = TypeVar("T")

MOST_QUESTIONS = 10
LIMITS = Limits(most=5, patience=0.5)
NO_LIMITS = Limits(most=inf, patience=inf)
"""For practice, which nobody has to mark, and which has Stop."""
_MOST_KEPT = 1000
_kept = OrderedDict[str, Any]()


@dataclass(frozen=True)
class Exercise:
    problem: Problem[Any]
    statement: str
    lines: list[Line]
    asked: list[int]
    """The places of the questions among the lines."""
    finals: int
    """So many of the last lines are its final questions."""
    limits: Limits
    tries: int = 2
    """For each question that has more than one."""

    @cached_property
    def questions(self) -> list[Prompt]:
        return [line for i in self.asked if isinstance(line := self.lines[i], Prompt)]

    @property
    def fingerprint(self) -> str:
        """It differs if anything that is asked differs, or the answer to it. Wording has no part in it."""
        asked = [(question.key, question.form.tries, question.form.values) for question in self.questions]
        return sha256(json.dumps([self.problem.algorithm.id, asked]).encode()).hexdigest()[:12]

    def solution(self) -> Quiet[Outcome]:
        return replaying.solution(self.problem, self.limits)


@dataclass(frozen=True)
class Script:
    """All that a case can show and ask."""

    problem: Problem[Any]
    statement: str
    lines: list[Line]
    finals: list[Prompt]
    succeeds: bool
    suits: bool
    limits: Limits

    def exercise(self, most: int | None = None) -> Exercise:
        """A verdict needs no reason here, because the value that decides it is the question before."""
        finals = [without_reason(final) for final in self.finals]
        count = len(self.lines)
        asked = [
            *choose(self.lines, (most or MOST_QUESTIONS) - len(finals)),
            *range(count, count + len(finals)),
        ]
        return Exercise(self.problem, self.statement, [*self.lines, *finals], asked, len(finals), self.limits)

    def finals_only(self) -> Exercise:
        count = len(self.finals)
        return Exercise(self.problem, self.statement, [*self.finals], [*range(count)], count, self.limits)


def without_reason(final: Prompt) -> Prompt:
    return replace(final, form=replace(final.form, reason=None)) if isinstance(final.form, Choice) else final


def remembered(key: object, make: Callable[[], Quiet[T]]) -> Quiet[T]:
    """The page sends the case with each guess, and a class shares many of its cases."""
    if (name := json.dumps(key, sort_keys=True)) not in _kept:
        _kept[name] = yield from make()
    _kept.move_to_end(name)
    if len(_kept) > _MOST_KEPT:
        _kept.popitem(last=False)
    value: T = _kept[name]
    return value


def _stated(replay: Replay) -> list[int]:
    values = [*replay.numbers, *(value for name, value in replay.settings.items() if name not in ("seed", "rounds"))]
    return [k for value in values for k in (value if isinstance(value, list | tuple) else [value]) if type(k) is int]


def _are_hidden(finals: list[Prompt], seen: list[int]) -> bool:
    """No answer happens to be among the numbers that come before it."""
    for final in finals:
        if gives_away(seen, [final]):
            return False
        seen = [*seen, *final.numbers]
    return True


def _script(case: Typed, limits: Limits) -> Quiet[Script]:
    problem = yield from replaying.problem_for(case, limits, two_bases)
    replay = yield from replaying.replay(problem, limits)
    recipe = recipe_of(problem.algorithm)
    lines, finals = [*recipe.lines(replay)], [*recipe.finals(replay)]
    succeeds = recipe.succeeds(replay)
    suits = (
        succeeds
        and recipe.suits(replay)
        and _are_hidden(finals, [*_stated(replay), *(k for line in lines for k in line.numbers)])
    )
    return Script(problem, statement(case, replay), shown(lines, finals), finals, succeeds, suits, limits)


def script(case: Typed, limits: Limits = LIMITS) -> Quiet[Script]:
    return remembered([case, limits], lambda: _script(case, limits))
