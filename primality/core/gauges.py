"""A run's progress, read from its steps. So a theorem says nothing about how far it has come."""

from collections.abc import Callable, Generator
from functools import wraps
from typing import Any, NamedTuple, TypeAlias, TypeVar, cast

from primality.core.generators import RELAYS, Event, Progress, Step, Work

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Work[Any]])


class Stage(NamedTuple):
    """The run has come to `start`. Any long arithmetic before the next stage takes it on to `end`."""

    start: float
    end: float | None = None
    note: str | None = None


SKIPPED = Stage(-1)
"""For a round of a long loop that is not shown."""

Gauge: TypeAlias = Callable[[Any], Stage | None]
"""It is shown None at first, and then each step. It gives the stage that begins there, if one does."""


def _read(work: Work[T], gauge: Gauge) -> Generator[Event, None, T]:
    start, end, _ = gauge(None) or Stage(0)
    try:
        while True:
            try:
                event = next(work)
            except StopIteration as ended:
                value: T = ended.value
                return value
            if not isinstance(event, Step):
                if isinstance(event, Progress) and event.fraction is not None:
                    event = Progress(start + ((end or start) - start) * event.fraction, event.note)
                yield event
            elif (stage := gauge(event)) is not SKIPPED:
                yield event
                if stage:
                    start, end, note = stage
                    yield Progress(start, note)
    finally:
        work.close()


RELAYS.add(_read.__code__)


def gauged(theorem: F, make_gauge: Callable[..., Gauge]) -> F:
    """`make_gauge` takes the same arguments as the theorem."""

    @wraps(theorem)
    def run(*numbers: Any, **options: Any) -> Work[Any]:
        return _read(theorem(*numbers, **options), make_gauge(*numbers, **options))

    return cast(F, run)
