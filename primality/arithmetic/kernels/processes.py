"""The processes that run the page's kernels for the extra `fast`. `kernel-process.ts` is their other end.

They start when there is work for them, and all threads share them. They end after a short rest, or when Python does.
"""

import atexit
import json
import os
import subprocess
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from typing import Any

_REST_SECONDS = 2.0
_QUIET = {"DENO_NO_UPDATE_CHECK": "1", "DENO_NO_PROMPT": "1", "NO_COLOR": "1"}


@dataclass
class Ticket:
    """One order, and what has come back so far."""

    seconds: float
    bell: threading.Event
    """It is rung at any news."""
    number: int = field(default_factory=count().__next__)
    fraction: float = 0.0
    answered: bool = False
    values: list[Any] | None = None
    """None if the kernel declined, or the process ended."""


class _Process:
    def __init__(self, command: Sequence[str]) -> None:
        # In a session of its own, Ctrl-C reaches only Python, which then calls off its orders.
        self._child = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            bufsize=0,
            env=os.environ | _QUIET,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        assert self._child.stdin and self._child.stdout
        self._orders, self._answers = self._child.stdin, self._child.stdout
        self.tickets: dict[int, Ticket] = {}
        self.failure: str | None = None
        self.ended = False
        threading.Thread(target=self._listen, daemon=True, name="primality kernels").start()

    def _take(self, message: dict[str, Any]) -> None:
        if message["type"] == "answer":
            if ticket := self.tickets.pop(message["ticket"], None):
                ticket.values, ticket.answered = message["values"], True
        elif ticket := self.tickets.get(message["ticket"]):
            ticket.fraction = message["fraction"]
        if ticket:
            ticket.bell.set()

    def _listen(self) -> None:
        begun: list[bytes] = []
        try:
            while piece := self._answers.read(1 << 16):
                *ends, rest = piece.split(b"\n")
                for end in ends:
                    self._take(json.loads(b"".join([*begun, end])))
                    begun = []
                begun.append(rest)
            why = "it ended by itself"
        except (ValueError, KeyError, TypeError):
            why = "its answer could not be read"
        self.failure = None if self.ended else why
        self.end()
        self._answers.close()
        for ticket in list(self.tickets.values()):
            ticket.answered = True
            ticket.bell.set()

    def send(self, message: dict[str, Any]) -> None:
        rest = memoryview(json.dumps(message).encode() + b"\n")
        try:
            with suppress(OSError, ValueError):  # it has ended, and the listener finds out why
                while rest:
                    rest = rest[self._orders.write(rest) :]
        except BaseException:  # after Ctrl-C, half an order may be left in the pipe
            self.end()
            raise

    def end(self) -> None:
        self.ended = True
        self._child.kill()
        self._child.wait()
        self._orders.close()

    def disown(self) -> None:
        """In a forked Python, whose copy of the pipe would keep the process from seeing its parent end."""
        self._orders.close()
        self._child.returncode = 0


class Pool:
    def __init__(self, command: Sequence[str], size: int) -> None:
        self._command, self._size = command, size
        self._processes: list[_Process] = []
        self._lock = threading.RLock()  # the collector may close a work, and so call off an order, at any moment
        self._failure: str | None = None
        self._used = False
        atexit.register(self.close)
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self._forget)

    @property
    def is_running(self) -> bool:
        return bool(self._processes)

    @property
    def failure(self) -> str | None:
        self._failure = self._failure or next((each.failure for each in self._processes if each.failure), None)
        return self._failure

    def start(self) -> None:
        """All of them, since they take as long to start together as one does."""
        with self._lock:
            if self.failure:
                return
            if not self._processes:
                self._look_later()
            self._processes = [each for each in self._processes if not each.ended]
            try:
                while len(self._processes) < self._size:
                    self._processes.append(_Process(self._command))
            except OSError as error:
                self._failure = f"it could not be started: {error.strerror}"

    def order(self, ticket: Ticket, message: dict[str, Any]) -> None:
        """To the process with the least to do."""
        with self._lock:
            self.start()
            self._used = True
            if not self.failure:
                process = min(self._processes, key=lambda each: sum(t.seconds for t in list(each.tickets.values())))
                process.tickets[ticket.number] = ticket
                process.send(message | {"ticket": ticket.number})
            if self.failure or process.ended:
                ticket.answered = True

    def call_off(self, ticket: Ticket) -> None:
        with self._lock:
            for process in self._processes:
                if process.tickets.pop(ticket.number, None):
                    process.send({"type": "cancel", "ticket": ticket.number})

    def _look_later(self) -> None:
        timer = threading.Timer(_REST_SECONDS, self._close_if_resting)
        timer.daemon = True
        timer.start()

    def _close_if_resting(self) -> None:
        with self._lock:
            if self._used or any(each.tickets for each in self._processes if not each.ended):
                self._used = False
                self._look_later()
            else:
                self.close()

    def close(self) -> None:
        with self._lock:
            self._failure = self.failure
            while self._processes:
                self._processes.pop().end()

    def _forget(self) -> None:
        self._lock = threading.RLock()
        for process in self._processes:
            process.disown()
            for ticket in process.tickets.values():
                ticket.answered = True
        self._processes = []
