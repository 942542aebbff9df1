"""How algorithms call kernels, and how a backend takes the calls."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Generic, ParamSpec, Self, TypeVar

from primality.arithmetic.kernels import gmp
from primality.work import Lanes, Progress, Work, part

P = ParamSpec("P")
T = TypeVar("T")
Call = tuple[Any, ...]


class Backend:
    """Runs kernels in this thread, in pure Python."""

    width = 1
    """How many works are worth having under way at once."""
    chunk_seconds = 0.0
    """Short calls are handed over together, until they add up to this."""
    slowness = 5.0
    """Its running times, relative to the kernels' estimates."""

    def call(self, kernel: "Kernel[..., T]", arguments: Call) -> Work[T]:
        return kernel.reference(*arguments)

    def call_all(self, kernel: "Kernel[..., T]", calls: list[Call]) -> Work[list[T]]:
        values = []
        for i, arguments in enumerate(calls):
            values.append((yield from part(self.call(kernel, arguments), i / len(calls), (i + 1) / len(calls))))
        return values


class GmpBackend(Backend):
    """Runs kernels in this thread, on GMP's integers."""

    slowness = 1.5

    def call(self, kernel: "Kernel[..., T]", arguments: Call) -> Work[T]:
        return gmp.call(kernel.reference, arguments)


_backend = GmpBackend() if gmp.AVAILABLE else Backend()


def backend() -> Backend:
    return _backend


def install(new: Backend) -> None:
    global _backend
    _backend = new


def side_by_side(works: Iterable[Work[T]]) -> Lanes[T]:
    """Independent works, spread over as many threads as the backend has."""
    return Lanes(works, _backend.width)


class Kernel(Generic[P, T]):
    def __init__(self, reference: Callable[P, Work[T]], seconds: Callable[..., float]) -> None:
        self.name: str = reference.__name__
        self.reference = reference
        self.seconds = seconds

    def __call__(self, *arguments: P.args, **_: P.kwargs) -> Work[T]:
        return _backend.call(self, arguments)

    def batch(self, calls: Iterable[Call], count: int) -> "Batch[T]":
        """`count` independent calls. Taking their values moves the progress from 0 to 1."""
        return Batch(self, calls, count)


class Batch(Generic[T]):
    def __init__(self, kernel: Kernel[..., T], calls: Iterable[Call], count: int) -> None:
        self._count = count
        self._taken = 0
        self._ready: deque[T] = deque()
        self._lanes = side_by_side(self._chunks(kernel, iter(calls)))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._lanes.__exit__()

    @staticmethod
    def _chunks(kernel: Kernel[..., T], calls: Iterator[Call]) -> Iterator[Work[list[T]]]:
        # Chunks start small and double, because most composites fail at the first call.
        most = 1
        for first in calls:
            size = min(most, int(_backend.chunk_seconds / (kernel.seconds(*first) + 1e-5)))
            chunk = [first, *(call for _, call in zip(range(size - 1), calls, strict=False))]
            most = min(2 * most, 4096)
            yield _backend.call_all(kernel, chunk)

    def next(self) -> Work[T]:
        """The value of the next call."""
        if not self._ready:
            start, end = self._taken / self._count, (self._taken + 1) / self._count
            self._ready.extend((yield from part(self._lanes.next(), start, end)))
            yield Progress((self._taken + len(self._ready)) / self._count)
        self._taken += 1
        return self._ready.popleft()
