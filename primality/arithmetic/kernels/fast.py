"""The extra `fast`: long kernel calls go to the page's kernels, which Deno runs on all cores."""

import os
import threading
import warnings
from time import perf_counter
from typing import TYPE_CHECKING, Any, TypeVar

from primality.arithmetic.kernels.interface import Backend, Call, Kernel
from primality.arithmetic.kernels.wire import decode, encode, encode_calls
from primality.core.generators import WAITING, Progress, Quiet

if TYPE_CHECKING:
    from primality.arithmetic.kernels.processes import Pool

T = TypeVar("T")

_MOST_CORES = 16
_MESSAGE_SECONDS = 1e-4
_START_SECONDS = 0.03
"""The processes are started for a call that is this long, or once short calls have added up to as much."""
_FLAGS = ("run", "--quiet", "--no-config", "--no-lock", "--no-npm", "--no-remote", "--no-code-cache")
"""With no permission given, the program can reach neither files nor the network."""


def usable_cores() -> int:
    """`PRIMALITY_CORES` may lower it. With 0, the extra is not used."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    wanted = os.environ.get("PRIMALITY_CORES", "")
    return min(cores, int(wanted) if wanted.isdecimal() else _MOST_CORES)


def runtime_command() -> list[str]:
    """Raises `OSError` if a file is missing."""
    from pathlib import Path

    from deno import find_deno_bin

    package = Path(__file__).parents[2]
    for script in (package / "kernels.js", package.parent / "dist" / "kernels.js"):
        if script.is_file():
            return [find_deno_bin(), *_FLAGS, str(script)]
    raise FileNotFoundError("kernels.js")


class _Bell(threading.local):
    """Each thread waits for its own orders."""

    def __init__(self) -> None:
        self.event = threading.Event()


class FastBackend(Backend):
    chunk_seconds = 0.02
    slowness = 1.0
    compiled = True

    def __init__(self, local: Backend, cores: int) -> None:
        self.width = 2 * cores  # each process has its next call at hand when it finishes one
        self._local, self._cores = local, cores
        self._pool: Pool | None = None
        self._spent = 0.0
        self._failed = False
        self._bell = _Bell()
        self._lock = threading.Lock()

    def rest(self) -> None:
        self._bell.event.wait(0.02)
        self._bell.event.clear()

    def is_short(self, seconds: float, count: int) -> bool:
        return count * seconds < _MESSAGE_SECONDS

    def call_short(self, kernel: Kernel[..., T], arguments: Call) -> Quiet[T]:
        return self._local.call(kernel, arguments)

    def call(self, kernel: Kernel[..., T], arguments: Call) -> Quiet[T]:
        if self.is_short(kernel.seconds(*arguments), 1):
            return (yield from self._local.call(kernel, arguments))
        return (yield from self.call_all(kernel, [arguments]))[0]

    def call_all(self, kernel: Kernel[..., T], calls: list[Call], until: T | None = None) -> Quiet[list[T]]:
        seconds = len(calls) * kernel.seconds(*calls[0])
        if self.is_short(seconds, 1):
            return (yield from self._local.call_all(kernel, calls, until))
        if pool := self._pool_for(seconds):
            last = None if until is None else encode(until)
            order = {"type": "call", "job": 0, "kernel": kernel.name, "calls": encode_calls(calls), "until": last}
            if (values := (yield from self._ask(pool, order, seconds))) is not None:
                decoded: list[T] = decode(values)
                return decoded
            if pool.failure:
                self._give_up(pool.failure)
        # It is not worth a process, or the fast kernel declined: the reference is always right.
        began = perf_counter()
        try:
            return (yield from self._local.call_all(kernel, calls, until))
        finally:
            self._spent += perf_counter() - began

    def _pool_for(self, seconds: float) -> "Pool | None":
        if self._failed or not ((self._pool and self._pool.is_running) or self._spent + seconds > _START_SECONDS):
            return None
        self._spent = 0
        if not self._pool:
            from primality.arithmetic.kernels.processes import Pool

            try:
                pool = Pool(runtime_command(), self._cores)
            except (OSError, ImportError) as error:
                self._give_up(f"a part of it is missing: {error}")
                return None
            with self._lock:
                self._pool = self._pool or pool
        return self._pool

    def _ask(self, pool: "Pool", order: dict[str, Any], seconds: float) -> Quiet[list[Any] | None]:
        from primality.arithmetic.kernels.processes import Ticket

        ticket = Ticket(seconds, self._bell.event)
        try:
            pool.order(ticket, order)
            while not ticket.answered:
                told = ticket.fraction
                yield WAITING
                if ticket.fraction != told:
                    yield Progress(ticket.fraction)
        finally:
            if not ticket.answered:
                pool.call_off(ticket)
        return ticket.values

    def _give_up(self, why: str) -> None:
        if self._failed:
            return
        self._failed, self.slowness, self.compiled = True, self._local.slowness, False
        if self._pool:
            self._pool.close()
        message = f"The runtime of the extra “fast” failed ({why}). Python does the work, which takes longer."
        warnings.warn(message, RuntimeWarning, stacklevel=2)
