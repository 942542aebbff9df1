"""Fits a function to a task, when it asks for more arguments than the task has."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from inspect import Parameter, signature
from itertools import combinations, product

from primality.course.check.checking import Examiner
from primality.course.check.task import Task

_ROUNDS, _BASE, _BASES = 40, 2, (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)
_MOST_EXTRAS = 2
_OF_A_CALL = 0.25


@dataclass(frozen=True)
class Fitted:
    function: Callable[..., object]
    extras: dict[int, tuple[str, object]] = field(default_factory=dict)
    """By position, the name of each further parameter and what it is given."""

    def arguments(self, *case: int) -> list[object]:
        arguments: list[object] = [*case]
        for position, (_, value) in self.extras.items():
            arguments.insert(position, list(value) if isinstance(value, tuple) else value)
        return arguments

    def __call__(self, *case: int) -> object:
        return self.function(*self.arguments(*case))

    @property
    def supplied(self) -> str:
        return " and ".join(f"{name} = {list(v) if isinstance(v, tuple) else v}" for name, v in self.extras.values())


def ways_to_call(task: Task, function: Callable[..., object]) -> Iterator[Fitted]:
    """The likeliest first: further arguments come last, and are a number of rounds."""
    try:
        shape = signature(function)
    except (TypeError, ValueError):  # some built-in functions do not say
        yield Fitted(function)
        return
    try:
        shape.bind(*task.parameters)
    except TypeError:
        names = [
            p.name for p in shape.parameters.values() if p.default is p.empty and p.kind < Parameter.VAR_POSITIONAL
        ]
        if 0 < (count := len(names) - len(task.parameters)) <= _MOST_EXTRAS:
            for positions in reversed([*combinations(range(len(names)), count)]):
                for values in product((_ROUNDS, _BASE, _BASES), repeat=count):
                    yield Fitted(function, {i: (names[i], value) for i, value in zip(positions, values, strict=True)})
    else:
        yield Fitted(function)


def share_of_probes(examiner: Examiner, fitted: Fitted, reads_words: bool = False) -> float:
    """Of the task's easy cases, how many it gets right before it is too slow on one.

    With `reads_words`, a text counts as right if it is given for just one of the right answers.
    """
    right, meanings = 0, defaultdict[str, list[object]](list)
    for case in examiner.task.probes:
        failure = examiner.failure(fitted, case, share=_OF_A_CALL)
        if failure and failure.is_slow:
            break
        if failure and reads_words and isinstance(failure.got, str):
            meanings[failure.got].append(examiner.right(case))
        right += not failure
    right += sum(len(meant) for meant in meanings.values() if meant.count(meant[0]) == len(meant))
    return right / len(examiner.task.probes)


def fit(examiner: Examiner, function: Callable[..., object]) -> Fitted | None:
    """What a parameter means is judged by the answers that it leads to, and not by its name."""
    ways = list(ways_to_call(examiner.task, function))
    if len(ways) < 2:
        return next(iter(ways), None)
    best, most = ways[0], 0.0
    for way in ways:
        if (share := share_of_probes(examiner, way, reads_words=True)) > most:
            best, most = way, share
        if most == 1:
            break
    return best
