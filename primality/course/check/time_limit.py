"""Ends a call that takes too long. It serves `counterexamples`, which has a function and not its text."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from time import perf_counter
from typing import TypeVar

T = TypeVar("T")

_TICK_SECONDS = 0.05

# Pyodide has no timer, but it asks this object for a pending signal every so often.
_BROWSER_TIMER = """(signal, every) => {
  let due = performance.now() + every;
  return {
    get 0() { return performance.now() < due ? 0 : ((due = performance.now() + every), signal) },
    set 0(_) {},
  };
}"""


class Interruption(BaseException):
    """No `Exception`, so that a function which catches those does not go on."""


class TooSlow(Interruption):
    pass


@contextmanager
def _watched(overdue: Callable[[], bool]) -> Iterator[None]:
    """By a signal where there is one, because that also interrupts long arithmetic."""

    def tick(*_: object) -> None:
        if overdue():
            raise TooSlow

    if sys.platform == "emscripten":
        pyodide = import_module("pyodide_js")
        handler = signal.signal(signal.SIGINT, tick)
        pyodide.setInterruptBuffer(import_module("pyodide.code").run_js(_BROWSER_TIMER)(2, 1000 * _TICK_SECONDS))
        try:
            yield
        finally:
            pyodide.setInterruptBuffer()
            signal.signal(signal.SIGINT, handler)
    elif hasattr(signal, "setitimer") and threading.current_thread() is threading.main_thread():
        handler = signal.signal(signal.SIGALRM, tick)
        timer = signal.setitimer(signal.ITIMER_REAL, _TICK_SECONDS, _TICK_SECONDS)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_REAL, *timer)
            signal.signal(signal.SIGALRM, handler)
    else:
        with _by_thread(overdue):
            yield


@contextmanager
def _by_thread(overdue: Callable[[], bool]) -> Iterator[None]:
    """For Windows, and off the main thread. A trace function would not do: Python drops one once it has raised."""
    ctypes = import_module("ctypes")
    caller, running = ctypes.c_ulong(threading.get_ident()), threading.Lock()

    def watch() -> None:
        while not running.acquire(timeout=_TICK_SECONDS):
            if overdue():
                ctypes.pythonapi.PyThreadState_SetAsyncExc(caller, ctypes.py_object(TooSlow))

    watcher = threading.Thread(target=watch, daemon=True)
    try:
        with running:
            watcher.start()
            yield
    finally:
        watcher.join()


class Clock:
    """It counts in calls, each of so many seconds."""

    def __init__(self, seconds: float) -> None:
        self._unit = seconds
        self._deadline: float | None = None
        self._seconds = self._last_tick = 0.0
        self._stalled = False
        """Whether Python stood still for half of the time allowed."""

    def overdue(self) -> bool:
        deadline, now = self._deadline, perf_counter()
        if deadline is None:
            return False
        self._stalled |= now - self._last_tick > _TICK_SECONDS + self._seconds / 2
        self._last_tick = now
        return now > deadline

    @property
    def spent(self) -> float:
        return perf_counter() / self._unit

    def call(self, allowed: float, function: Callable[[], T], more: object = None) -> T:
        return self._call(allowed * self._unit, function, repeat=True)

    def _call(self, seconds: float, function: Callable[[], T], repeat: bool) -> T:
        """What the function returns, or else it raises `TooSlow`.

        A stall may be one long operation of the function's, or a garbage collection or a machine that slept.
        Only the first happens again, so a call that stalled is repeated once.
        """
        self._seconds, self._stalled, self._last_tick = seconds, False, perf_counter()
        try:
            try:
                self._deadline = self._last_tick + seconds
                answer = function()
                if self.overdue():
                    raise TooSlow
                return answer
            finally:
                self._deadline = None
        except TooSlow:
            if not (repeat and self._stalled):
                raise
        return self._call(seconds, function, repeat=False)


@contextmanager
def watching(seconds: float) -> Iterator[Clock]:
    """A clock for many calls, since setting the timer costs more than most calls do."""
    clock = Clock(seconds)
    with _watched(clock.overdue):
        yield clock
