"""Finds the function that does a task, whatever it is called."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from inspect import unwrap
from typing import Any

from primality.course.check.supplying import Fitted, fit, share_of_probes, ways_to_call
from primality.course.check.tasks import Task
from primality.course.check.time_limit import Interruption, watching
from primality.course.program.errors import FILE


def _is_theirs(value: Any) -> bool:
    return callable(value) and getattr(getattr(unwrap(value), "__code__", None), "co_filename", "") == FILE


def _methods(owner: type) -> Iterator[tuple[str, Any]]:
    """Those of a new instance, if the class makes one from no arguments."""
    holder: object = owner
    with suppress(Exception, SystemExit, Interruption), watching() as clock:
        holder = clock.call(1, owner)
    for name, member in vars(owner).items():
        if (
            not name.startswith("__")
            and not isinstance(member, property)
            and _is_theirs(method := getattr(holder, name))
        ):
            yield f"{owner.__name__}.{name}", method


def candidates(task: Task, names: dict[str, Any]) -> dict[str, Callable[..., object]]:
    """The program's functions that can take the task's arguments."""
    found: dict[str, Any] = {}
    for name, value in list(names.items()):
        if _is_theirs(value) or (name == task.function and callable(value)):
            found[name] = value
        elif isinstance(value, type) and value.__module__ == "__main__" and not hasattr(value, "assertEqual"):
            found.update(_methods(value))
    return {name: function for name, function in found.items() if any(ways_to_call(task, function))}


def choose(
    task: Task, found: dict[str, Callable[..., object]], wanted: str, between: Callable[[], None]
) -> tuple[str, Fitted]:
    """The one that the student picked, or the one with the task's name, or else the best on easy cases."""
    named = [name for name in (wanted, task.function) if name in found][:1]
    ranked = []
    for place, name in enumerate(named or found):
        between()
        fitted = fit(task, found[name])
        assert fitted
        share = 1 if named or len(found) == 1 else share_of_probes(task, fitted)
        # Of two that are as good, the later one is more likely to be built on the other.
        ranked.append((share, place, name, fitted))
    return max(ranked)[2:]
