"""An experiment is a work that yields rows of data. From Python it is simply iterated."""

from collections.abc import Callable, Iterator
from functools import wraps
from typing import Any, ClassVar, Generic, ParamSpec, TypeVar, cast

from primality.core.errors import InputError
from primality.core.generators import Step, Work, patiently
from primality.reading.options import Option

P = ParamSpec("P")


class Row(Step):
    """One line of an experiment's data."""

    added: ClassVar[tuple[str, ...]] = ()
    """The fields that came after its CSV was released. The CSV leaves them out, and so keeps its shape."""

    @property
    def values(self) -> dict[str, Any]:
        return dict(vars(self))

    @property
    def text(self) -> str:
        return ", ".join(f"{name} {value}" for name, value in self.values.items())


R = TypeVar("R", bound=Row)


class Experiment(Iterator[R], Generic[R]):
    """The rows of an experiment, computed as they are asked for."""

    def __init__(self, work: Work[None]) -> None:
        self._work = work

    def __next__(self) -> R:
        for event in patiently(self._work):
            if isinstance(event, Row):
                return cast(R, event)
        raise StopIteration


def yielding(row: type[R]) -> Callable[[Callable[P, Work[None]]], Callable[P, Experiment[R]]]:
    """Turns a generator of such rows, and of progress, into a function that returns an `Experiment`."""

    def decorate(function: Callable[P, Work[None]]) -> Callable[P, Experiment[R]]:
        @wraps(function)
        def start(*arguments: P.args, **named: P.kwargs) -> Experiment[R]:
            return Experiment(function(*arguments, **named))

        return start

    return decorate


def whole(label: str, given: int | str, least: int | None = None, most: int | None = None) -> int:
    """An integer argument, checked."""
    value: int | None = Option(label, label, "", least=least, most=most).read(given)
    if value is None:
        raise InputError(f"{label}: Type a number first.")
    return value
