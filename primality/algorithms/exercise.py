"""What an algorithm's `exercise.py` declares: its cases, the lines that its steps become, and its final questions.

The page starts without every module of this name, so nothing that it starts with may import one.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from importlib import import_module
from typing import Any, NamedTuple, TypeVar

from primality.algorithms.entry import AnyAlgorithm
from primality.asking.dice import Dice
from primality.asking.script import Line, Prompt
from primality.core.generators import Step

S = TypeVar("S", bound=Step)


class Case(NamedTuple):
    n: int | str
    """The number to test or to factor, or the expression to work out."""
    options: Mapping[str, str] = {}


@dataclass(frozen=True)
class Replay:
    """A run that has ended."""

    algorithm: AnyAlgorithm
    numbers: Sequence[Any]
    steps: Sequence[Step]
    ending: Any
    settings: Mapping[str, Any] = field(default_factory=dict)
    written: str = ""
    """The expression that a working works out, in our markup."""

    @property
    def n(self) -> int:
        """The last of its numbers: that of a test, or the modulus of a working."""
        return int(self.numbers[-1])

    def every(self, kind: type[S]) -> list[S]:
        return [step for step in self.steps if isinstance(step, kind)]

    def last(self, kind: type[S]) -> S | None:
        return next((step for step in reversed(self.steps) if isinstance(step, kind)), None)


@dataclass(frozen=True, kw_only=True)
class Recipe:
    """Its cases and its questions decide every student's variant, so they must stay as they are once released."""

    lines: Callable[[Replay], Iterable[Line]]
    """The work that leads up to the final questions. It leaves out the steps that arrive at their answers."""
    finals: Callable[[Replay], Sequence[Prompt]]
    """All that is asked if only the answer is wanted."""
    cases: Sequence[Callable[[Dice], Case]] = ()
    """The kinds of case, which are equally likely. One kind is drawn again and again, until its case suits."""
    size: int = 10
    """A drawn case has so many questions, or one or two fewer."""
    succeeds: Callable[[Replay], bool] = lambda replay: True
    """The method gets what it is for. It fails in a drawn case only if a teacher's options leave it no choice."""
    suits: Callable[[Replay], bool] = lambda replay: True
    """A drawn case shows the method at work, and is about as long as the others."""
    until: tuple[type[Step], ...] = ()
    """The exercise ends at the first step of these kinds, and that step is its ending."""


@cache
def recipe_of(algorithm: AnyAlgorithm) -> Recipe:
    """From `RECIPES` in the `exercise.py` beside its theorem."""
    theorem = algorithm.theorem or algorithm.run
    while isinstance(theorem, partial):
        theorem = theorem.func
    recipes: dict[str, Recipe] = import_module(f"{theorem.__module__.rpartition('.')[0]}.exercise").RECIPES
    return recipes[algorithm.id]
