"""Several works under way at once, while they wait for other threads."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Generic, Self, TypeVar

from primality.core.generators import TICK, WAITING, Quiet, Signal

T = TypeVar("T")
U = TypeVar("U")


@dataclass(slots=True)
class _Lane(Generic[T]):
    work: Quiet[T]
    ended: Exception | None = None

    def advance(self) -> Signal | None:
        if self.ended is None:
            try:
                return next(self.work)
            except StopIteration as end:
                self.ended = end.with_traceback(None)  # the traceback would tie the lane into a cycle
            except Exception as error:
                self.ended = error
        return None

    def value(self) -> T:
        assert self.ended is not None
        if not isinstance(self.ended, StopIteration):
            raise self.ended
        value: T = self.ended.value
        return value


class Lanes(Generic[T]):
    """Independent works that yield no steps, with their values taken in order.

    While the first one waits for another thread, up to `width` of them are under way. What the later
    ones return or raise stays unseen until their turn, so the outcome does not depend on `width`.
    """

    def __init__(self, works: Iterable[Quiet[T]], width: int) -> None:
        self._works = iter(works)
        self._width = width
        self._lanes: deque[_Lane[T]] = deque()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for lane in self._lanes:
            lane.work.close()

    def next(self) -> Quiet[T]:
        """The value of the next work."""
        if not self._lanes:
            self._open()
        head = self._lanes[0]
        while (event := head.advance()) is not None:
            if event is WAITING:
                yield from self._run_ahead()
            yield event
        return self._lanes.popleft().value()

    def _open(self) -> bool:
        work = next(self._works, None)
        if work is not None:
            self._lanes.append(_Lane(work))
        return work is not None

    def _run_ahead(self) -> Quiet[None]:
        index = 1
        while index < len(self._lanes) or (self._has_room() and self._open()):
            while self._lanes[index].advance() not in (None, WAITING):
                yield TICK
            index += 1

    def _has_room(self) -> bool:
        busy = sum(lane.ended is None for lane in self._lanes)
        return busy < self._width and len(self._lanes) < 8 * self._width


class Background(Generic[T]):
    """Works that go on whenever another has to wait. Their values are taken by key, and do not depend on timing."""

    def __init__(self, width: int) -> None:
        self._width = width
        self._lanes: dict[int, _Lane[T]] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for lane in self._lanes.values():
            lane.work.close()

    def add(self, key: int, work: Quiet[T]) -> None:
        self.drop(key)
        self._lanes[key] = _Lane(work)

    def drop(self, key: int) -> None:
        if lane := self._lanes.pop(key, None):
            lane.work.close()

    def behind(self, work: Quiet[U], width: int | None = None) -> Quiet[U]:
        """The value of that work."""
        lane = _Lane(work)
        try:
            while (event := lane.advance()) is not None:
                if event is WAITING:
                    others = islice((o for o in self._lanes.values() if o.ended is None), width or self._width)
                    if any(other.advance() is not WAITING for other in others):
                        event = TICK
                yield event
        finally:
            work.close()
        return lane.value()

    def take(self, key: int) -> Quiet[T]:
        """With nothing else to do, more of them are under way."""
        lane = self._lanes.pop(key)
        return lane.value() if lane.ended else (yield from self.behind(lane.work, 2 * self._width + 1))
