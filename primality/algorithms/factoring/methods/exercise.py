"""What the exercises of the named methods share. Each ends when its method first splits the number, or fails."""

from collections.abc import Callable, Iterable

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.factoring.methods.steps import Failure, Round, Split
from primality.asking.dice import Dice
from primality.asking.forms import Divisor
from primality.asking.script import Line, Prompt


def found(replay: Replay) -> int | None:
    return replay.ending.factor if isinstance(replay.ending, Split) else None


def _a_factor(replay: Replay) -> list[Prompt]:
    return [
        Prompt("factor", {"n": replay.n}, Divisor(found(replay), replay.n), "the factor of $n that this method finds")
    ]


def rounds(least: int, most: int) -> Callable[[Replay], bool]:
    return lambda replay: least <= len(replay.every(Round)) <= most


def of_method(
    lines: Callable[[Replay], Iterable[Line]],
    *cases: Callable[[Dice], Case],
    size: int,
    suits: Callable[[Replay], bool] = lambda replay: True,
    finals: Callable[[Replay], list[Prompt]] = _a_factor,
) -> Recipe:
    return Recipe(
        lines=lines,
        finals=finals,
        cases=cases,
        size=size,
        succeeds=lambda replay: found(replay) is not None,
        suits=suits,
        until=(Split, Failure),
    )
