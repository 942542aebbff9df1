"""Finds the function that does a task, whatever it is called."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from inspect import unwrap
from types import CodeType
from typing import Any

from primality.course.check.checking import Examiner
from primality.course.check.supplying import Fitted, fit, share_of_probes, ways_to_call
from primality.course.check.task import Task
from primality.course.check.time_limit import Interruption
from primality.course.check.work import Meter
from primality.course.program.errors import FILE

_MOST_RIVALS = 3


def _is_theirs(value: Any) -> bool:
    return callable(value) and getattr(getattr(unwrap(value), "__code__", None), "co_filename", "") == FILE


def _methods(owner: type, meter: Meter) -> Iterator[tuple[str, Any]]:
    """Those of a new instance, if the class makes one from no arguments."""
    holder: object = owner
    with suppress(Exception, SystemExit, Interruption):
        holder = meter.call(1, owner)
    for name, member in vars(owner).items():
        if (
            not name.startswith("__")
            and not isinstance(member, property)
            and _is_theirs(method := getattr(holder, name))
        ):
            yield f"{owner.__name__}.{name}", method


def candidates(task: Task, names: dict[str, Any], meter: Meter) -> dict[str, Callable[..., object]]:
    """The program's functions that can take the task's arguments."""
    found: dict[str, Any] = {}
    for name, value in list(names.items()):
        if _is_theirs(value) or (name == task.function and callable(value)):
            found[name] = value
        elif isinstance(value, type) and value.__module__ == "__main__" and not hasattr(value, "assertEqual"):
            found.update(_methods(value, meter))
    return {name: function for name, function in found.items() if any(ways_to_call(task, function))}


def _used_by(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        yield from _used_by(inner) if isinstance(inner, CodeType) else ()


def _called_by(functions: dict[str, Any]) -> set[str]:
    """The names that they use, apart from their own."""
    theirs = [unwrap(function).__code__ for function in functions.values() if _is_theirs(function)]
    return {name for code in theirs for name in _used_by(code) if name != code.co_name}


def _counts_rounds(examiner: Examiner, fitted: Fitted) -> bool:
    """It draws its own bases, so it is a whole test."""
    return any(examiner.draws(fitted, case) for case in examiner.task.probes)


def choose(
    examiner: Examiner, found: dict[str, Callable[..., object]], names: dict[str, Any], wanted: str
) -> tuple[str, Fitted] | None:
    """The one that the student picked, or the one with the task's name, or else the best. None if none fits."""
    named = [name for name in (wanted, examiner.task.function) if name in found][:1]
    fits = {name: fitted for name in named or found if (fitted := fit(examiner, found[name]))}
    if named:
        return next(iter(fits.items()), None)
    ranks, inner, helpers = {}, _called_by(found), _called_by(names | found)
    for name, fitted in fits.items():
        share, short = share_of_probes(examiner, fitted, reads_words=True), name.rpartition(".")[2]
        if not fitted.extras or (share > 0.5 and (short not in helpers or _counts_rounds(examiner, fitted))):
            ranks[name] = share, short not in inner
    # Of two that are as good, the later one is more likely to be built on the other.
    rivals = [name for name in reversed(ranks) if ranks[name] == max(ranks.values())][:_MOST_RIVALS]
    if len(rivals) > 1 and ranks[rivals[0]][0] == 1:
        rivals.sort(key=lambda name: sum(bool(examiner.check(fits[name], each)) for each in examiner.task.families))
    return (rivals[0], fits[rivals[0]]) if rivals else None
