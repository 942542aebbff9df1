"""How algorithms call kernels, and how a backend takes the calls."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice, tee
from typing import Any, Generic, ParamSpec, Self, TypeVar

from primality.arithmetic import gmp
from primality.arithmetic.kernels.lanes import Background, Lanes
from primality.arithmetic.kernels.on_gmp import call_on_gmp
from primality.core.generators import WAITING, Progress, Quiet, done, finish, part, silently

P = ParamSpec("P")
T = TypeVar("T")
Call = tuple[Any, ...]

_SEARCH_SECONDS = 0.001
"""A search hands out this much at a time. Less would go on messages, and more on calls after the one that ends it."""


class Backend:
    """Runs kernels in this thread, in pure Python."""

    width = 1
    """How many works are worth having under way at once."""
    chunk_seconds = 0.0
    """Short calls are handed over together, until they add up to this."""
    warm_up_seconds = 0.0
    """How long it takes to reach its full speed."""
    slowness = 5.0
    """Its running times, relative to the kernels' estimates."""
    compiled = False
    """Its kernels are compiled code, and not the reference on some type of integer."""

    @property
    def cores(self) -> int:
        return max(1, self.width // 2)

    def is_short(self, seconds: float, count: int) -> bool:
        """Whether so many calls of that length are done on the spot, with no lane and no progress of their own."""
        return seconds < 1e-3

    def call(self, kernel: "Kernel[..., T]", arguments: Call) -> Quiet[T]:
        return kernel.reference(*arguments)

    def rest(self) -> None:
        """Sleep until a call that is under way elsewhere may have news. A driver does this when all its work waits."""

    def fetch_rest(self) -> Quiet[bool]:
        """Whether the modules that the page starts without can now be imported. Anywhere else they always can."""
        return done(True)

    def finish(self, work: Quiet[T]) -> T:
        """For a caller that cannot give way, and so cannot wait for another thread."""
        return finish(work)

    def call_short(self, kernel: "Kernel[..., T]", arguments: Call) -> Quiet[T]:
        return kernel.reference(*arguments)

    def call_all(self, kernel: "Kernel[..., T]", calls: list[Call], until: T | None = None) -> Quiet[list[T]]:
        """The values of the calls, up to the first that is `until`."""
        values = []
        for i, arguments in enumerate(calls):
            values.append((yield from part(self.call(kernel, arguments), i / len(calls), (i + 1) / len(calls))))
            if values[-1] == until:
                break
        return values


class GmpBackend(Backend):
    """Runs kernels in this thread, on GMP's integers."""

    slowness = 1.5

    def call(self, kernel: "Kernel[..., T]", arguments: Call) -> Quiet[T]:
        if gmp.pending:
            gmp.expect(Backend.slowness * kernel.seconds(*arguments))
        return call_on_gmp(kernel.reference, arguments) if gmp.loaded else kernel.reference(*arguments)

    call_short = call


_backend = GmpBackend() if gmp.INSTALLED else Backend()


def backend() -> Backend:
    return _backend


def install(new: Backend) -> None:
    global _backend
    _backend, WAITING.rest = new, new.rest


@contextmanager
def using(other: Backend) -> Iterator[None]:
    """That backend, for the length of a `with` block."""
    before = _backend
    install(other)
    try:
        yield
    finally:
        install(before)


def side_by_side(works: Iterable[Quiet[T]]) -> Lanes[T]:
    """Independent works, spread over as many threads as the backend has."""
    return Lanes(works, _backend.width)


def background() -> Background[Any]:
    """For up to half of the threads."""
    return Background(max(1, _backend.width // 4))


class Kernel(Generic[P, T]):
    def __init__(self, reference: Callable[P, Quiet[T]], seconds: Callable[..., float]) -> None:
        self.name: str = reference.__name__
        self.reference = reference
        self.seconds = seconds

    def __call__(self, *arguments: P.args, **_: P.kwargs) -> Quiet[T]:
        return _backend.call(self, arguments)

    def batch(self, calls: Iterable[Call], count: int, grows: bool = True) -> "Batch[T]":
        """`count` independent calls. Taking their values moves the progress from 0 to 1.

        If it `grows`, few are made at first, because most composites fail at the first call.
        """
        return Batch(self, calls, count, grows)

    def index(self, calls: list[Call], value: T, expected: int) -> Quiet[int | None]:
        """Which call is the first to give that value, if any does. About one in `expected` calls gives it.

        Threads may run ahead by half of that, since what they compute beyond the first such call is wasted.
        """
        size = max(1, min(2 * expected, int(_SEARCH_SECONDS / self.seconds(*calls[0])))) if calls else 1
        starts, found = range(0, len(calls), size), False

        def chunk(start: int) -> Quiet[list[T]]:
            nonlocal found
            values = yield from silently(_backend.call_all(self, calls[start : start + size], value))
            found |= values[-1] == value
            return values

        width = min(_backend.width, -(-expected // (2 * size)))
        with Lanes((chunk(start) for start in starts if not found), width) as chunks:
            for start in starts:
                if (values := (yield from chunks.next()))[-1] == value:
                    return start + len(values) - 1
        return None

    def for_each(
        self, values: Iterable[int], count: int, calls: Callable[..., Iterable[Call]]
    ) -> Iterator[tuple[int, Callable[..., Quiet[T]]]]:
        """Each value, with a function to call once on it.

        The first call starts a batch for all the values, so its other arguments must stay the same. From the values
        and those arguments, `calls` makes the kernel's.
        """
        ahead, behind = tee(values)
        batch: Batch[T] | None = None
        due: int | None = None
        others: Call = ()

        def compute(value: int, *rest: int | list[int]) -> Quiet[T]:
            nonlocal batch, due, others
            if batch is None:
                batch, others = self.batch(calls(ahead, *rest), count), rest
            assert value == due and rest == others, "this is not the call that was begun"
            due = None
            return batch.next()

        try:
            for value in behind:
                assert due is None, "a call was left out"
                due = value
                yield value, compute
        finally:
            if batch:
                batch.__exit__()


class Batch(Generic[T]):
    def __init__(self, kernel: Kernel[..., T], calls: Iterable[Call], count: int, grows: bool) -> None:
        self._kernel = kernel
        self._count = count
        self._taken = 0
        self._ready: deque[T] = deque()
        calls = iter(calls)
        first = list(islice(calls, 1))
        self._calls = chain(first, calls)
        self._short = all(_backend.is_short(kernel.seconds(*call), count) for call in first)
        self._stride = 16 if self._short or count > 1000 else 1
        size = 1 if grows else max(1, -(-2 * count // _backend.width))
        self._lanes = side_by_side(self._chunks(kernel, self._calls, size, grows))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._lanes.__exit__()

    @staticmethod
    def _chunks(kernel: Kernel[..., T], calls: Iterator[Call], most: int, grows: bool) -> Iterator[Quiet[list[T]]]:
        for first in calls:
            size = min(most, int(_backend.chunk_seconds / (kernel.seconds(*first) + 1e-5)))
            chunk = [first, *(call for _, call in zip(range(size - 1), calls, strict=False))]
            most = min(2 * most, 4096) if grows else most
            yield _backend.call_all(kernel, chunk)

    def next(self) -> Quiet[T]:
        """The value of the next call."""
        taken, self._taken = self._taken, self._taken + 1
        if taken % self._stride == 0:
            # Values are computed ahead, but the progress is that of whoever takes them.
            yield Progress(taken / self._count)
        if self._short:
            return (yield from _backend.call_short(self._kernel, next(self._calls)))
        if not self._ready:
            self._ready.extend((yield from part(self._lanes.next(), taken / self._count, (taken + 1) / self._count)))
        return self._ready.popleft()
