"""Interruptible computation.

Anything that can take long is a generator, a `Work`. It yields steps (what it just did) and progress,
and returns its value. Whoever drives it decides when to pause, report or stop.
"""

from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass
from types import FrameType
from typing import Any, ClassVar, TypeAlias, TypeVar

from primality.core.markup import plain
from primality.core.records import Record, merged

T = TypeVar("T")


class Step(Record):
    """One thing that was done, with its numbers. Subclasses list the fields and give the wording."""

    kind: ClassVar[str]
    repeats: ClassVar[tuple[str, ...]] = ()
    """The repetitions that it is part of, innermost first, worded to follow "to the end of"."""

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.kind = "".join(f"-{c.lower()}" if c.isupper() else c for c in cls.__name__)[1:]

    @property
    def values(self) -> dict[str, Any]:
        """The step's fields by name."""
        return merged([self])

    @property
    def text(self) -> str:
        """The step as a sentence."""
        return plain(self.says())

    def says(self) -> str:
        """What the step did and why that matters, as one sentence in our markup."""
        raise NotImplementedError


@dataclass(slots=True)
class Progress:
    """How much is done, from 0 to 1, and what is going on. Either may be left unsaid."""

    fraction: float | None = None
    note: str | None = None


class Waiting:
    """Nothing can be done until another thread has answered."""

    def __init__(self) -> None:
        self.rest: Callable[[], None] = lambda: None
        """Sleeps until there may be news. The backend of the kernels supplies it."""


TICK = Progress()
WAITING = Waiting()

Signal: TypeAlias = Progress | Waiting
Event: TypeAlias = Step | Signal
S = TypeVar("S", bound=Step)
Y = TypeVar("Y", bound=Event)
Z = TypeVar("Z", bound=Event)

Work: TypeAlias = Generator[Event, None, T]
Quiet: TypeAlias = Generator[Signal, None, T]
"""A work that takes no steps."""
Narrated: TypeAlias = Generator[S | Signal, None, T]
"""A work whose steps are of known types."""


def finish(work: Work[T]) -> T:
    """Run a work to its end without looking at its events."""
    try:
        while True:
            if next(work) is WAITING:
                WAITING.rest()
    except StopIteration as end:
        value: T = end.value
        return value


def patiently(events: Iterable[Y]) -> Iterator[Y]:
    """For whoever drives a work and has nothing else to do: it sleeps while the work waits."""
    for event in events:
        if event is WAITING:
            WAITING.rest()
        yield event


def done(value: T) -> Quiet[T]:
    """A work that has nothing left to do."""
    yield from ()
    return value


def relay(work: Generator[Y, None, T], change: Callable[[Y], Z]) -> Generator[Z, None, T]:
    """The same work, with `change` applied to each event."""
    try:
        while True:
            try:
                event = next(work)
            except StopIteration as end:
                value: T = end.value
                return value
            yield change(event)
    finally:
        work.close()


RELAYS = {relay.__code__}
"""The generators that only pass on the events of their argument `work`."""


def innermost(work: Any) -> FrameType:
    """The frame of the generator that made a suspended work's latest event."""
    while True:
        while inner := work.gi_yieldfrom:
            work = inner
        frame: FrameType = work.gi_frame
        if frame.f_code not in RELAYS:
            return frame
        work = frame.f_locals["work"]


def part(work: Generator[Y, None, T], start: float, end: float) -> Generator[Y | Progress, None, T]:
    """A work that makes up the stretch from `start` to `end` of the caller's progress."""

    def rescale(event: Y) -> Y | Progress:
        if isinstance(event, Progress) and event.fraction is not None:
            return Progress(start + (end - start) * event.fraction, event.note)
        return event

    return relay(work, rescale)


def aside(work: Generator[Y, None, T]) -> Generator[Y | Progress, None, T]:
    """A work whose steps are shown, but which does not move the caller's progress."""
    return part(work, 0, 0)


def only(kind: type[S], work: Work[T]) -> Narrated[S, T]:
    """A work that shows its steps of one kind, and no others."""

    def keep(event: Event) -> S | Signal:
        return event if isinstance(event, kind) or not isinstance(event, Step) else TICK

    return relay(work, keep)


def without_steps(work: Work[T]) -> Quiet[T]:
    """A work that shows only its progress."""
    return relay(work, lambda event: TICK if isinstance(event, Step) else event)


def value_only(work: Work[T]) -> Quiet[T]:
    """For a theorem that needs another's result, and none of its working."""
    return silently(work)


def silently(work: Work[T]) -> Quiet[T]:
    """A work that stays interruptible, but shows neither steps nor progress."""
    return relay(work, lambda event: WAITING if event is WAITING else TICK)
