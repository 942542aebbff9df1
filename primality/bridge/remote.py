"""The backend that hands kernel calls to JavaScript."""

from dataclasses import dataclass
from itertools import count
from typing import Any, TypeVar, cast

from primality.arithmetic.kernels import Backend, Kernel, using
from primality.arithmetic.kernels.interface import Call
from primality.arithmetic.kernels.wire import decode, encode, encode_calls
from primality.bridge import rest
from primality.core.errors import InputError, NotLoadedError
from primality.core.generators import WAITING, Progress, Quiet, done, silently
from primality.messages import Fetch, FromKernels, KernelCall, ToKernels
from primality.running.driver import Driver

T = TypeVar("T")

_AT_ONCE_SECONDS = 3
_MESSAGE_SECONDS = 1.2e-5
_CALL_SECONDS = 3e-6
"""What it costs to send a message, and each call in it: as much as Python's own work on a call with this estimate."""


@dataclass
class _Ticket:
    job: int
    fraction: float = 0.0
    answered: bool = False
    missing: bool = False
    values: list[Any] | None = None


class RemoteBackend(Backend):
    chunk_seconds = 0.02
    warm_up_seconds = 1.5  # browsers compile Python itself a second time, once it has been seen to be busy
    slowness = 1.0
    compiled = True

    def __init__(self, threads: int) -> None:
        self.width = 2 * threads  # each thread has its next call at hand when it finishes one
        self.job = 0
        """The job that is running now, to which new calls belong."""
        self.outbox: list[ToKernels] = []
        self._tickets: dict[int, _Ticket] = {}
        self._numbers = count()

    def fetch_rest(self) -> Quiet[bool]:
        if not rest.is_here() and (
            values := (yield from silently(self._ask({"type": "fetch", "ticket": next(self._numbers)})))
        ):
            rest.unpack(values[0])
        return rest.is_here()

    def finish(self, work: Quiet[T]) -> T:
        """Stop is not heard meanwhile, so this has only a moment."""
        with using(_PURE):
            driver = Driver(work, _AT_ONCE_SECONDS)
            while driver.advance():
                pass
        if driver.timed_out:
            raise InputError("This takes too long to work out here. Work it out in the number field first.")
        return cast(T, driver.value)

    def is_short(self, seconds: float, count: int) -> bool:
        return count * (seconds - _CALL_SECONDS) < _MESSAGE_SECONDS

    def call(self, kernel: Kernel[..., T], arguments: Call) -> Quiet[T]:
        if self.is_short(kernel.seconds(*arguments), 1):
            return (yield from kernel.reference(*arguments))
        return (yield from self.call_all(kernel, [arguments]))[0]

    def call_all(self, kernel: Kernel[..., T], calls: list[Call], until: T | None = None) -> Quiet[list[T]]:
        seconds = kernel.seconds(*calls[0])
        values = None
        if not self.is_short(seconds, len(calls)):
            values = yield from self._send(kernel.name, calls, until, seconds * len(calls))
        if values is not None:
            decoded: list[T] = decode(values)
            return decoded
        # The calls are too short to send, or the fast kernel declined them: the reference is always right.
        return (yield from _PURE.call_all(kernel, calls, until))

    def _send(self, kernel: str, calls: list[Call], until: object, seconds: float) -> Quiet[list[Any] | None]:
        return self._ask(
            {
                "type": "call",
                "ticket": next(self._numbers),
                "job": self.job,
                "kernel": kernel,
                "calls": encode_calls(calls),
                "until": None if until is None else encode(until),
                "seconds": seconds,
            }
        )

    def _ask(self, request: KernelCall | Fetch) -> Quiet[list[Any] | None]:
        number = request["ticket"]
        ticket = self._tickets[number] = _Ticket(self.job)
        self.outbox.append(request)
        try:
            while not ticket.answered:
                told = ticket.fraction
                yield WAITING
                if ticket.fraction != told:  # any event but WAITING makes those who wait look again
                    yield Progress(ticket.fraction)
        finally:
            del self._tickets[number]
            if not ticket.answered:
                self.outbox.append({"type": "cancel", "ticket": number})
        if ticket.missing:
            raise NotLoadedError
        return ticket.values

    def receive(self, message: FromKernels) -> int | None:
        """Take in an answer or its progress, and give the job that was waiting for it."""
        if (ticket := self._tickets.get(message["ticket"])) is None:
            return None
        if message["type"] == "answer":
            ticket.answered, ticket.values, ticket.fraction = True, message["values"], 1.0
            ticket.missing = message.get("missing", False)
        else:
            ticket.fraction = message["fraction"]
        return ticket.job


class _Pure(Backend):
    """It cannot wait for the page."""

    def fetch_rest(self) -> Quiet[bool]:
        return done(rest.is_here())


_PURE = _Pure()
