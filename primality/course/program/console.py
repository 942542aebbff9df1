"""What a program prints and reads, as at a terminal."""

import io
from collections.abc import Callable, Iterable
from typing import TypeAlias

from primality.course.check.time_limit import Interruption
from primality.messages import StudentNews

MOST_OUTPUT = 20_000

Send: TypeAlias = Callable[[StudentNews], None]


class EndlessOutput(Interruption):
    pass


class WantsInput(Interruption):
    pass


class Output(io.TextIOBase):
    def __init__(self, send: Send, ends_the_program: bool) -> None:
        self._send, self._ends, self._room = send, ends_the_program, MOST_OUTPUT
        self.muted = False

    def write(self, text: str) -> int:
        if self._room >= 0 and text and not self.muted:
            self._send({"type": "output", "text": text[: self._room]})
            self._room -= len(text)
            if self._room < 0:
                self._send({"type": "output", "text": f"\n… The output is cut after {MOST_OUTPUT:,} characters.\n"})
        if self._room < 0 and self._ends:
            raise EndlessOutput
        return len(text)


class Keyboard(io.TextIOBase):
    """The lines that have been typed so far, where None ends the input.

    A worker cannot wait for a key. So a program that wants another line is ended, and is run again with that line.
    """

    def __init__(self, typed: Iterable[str | None], echo: Output) -> None:
        self._typed, self._echo = list(typed), echo

    def readline(self, size: int | None = -1, /) -> str:  # type: ignore[override]
        if not self._typed:
            raise WantsInput
        if self._typed[0] is None:
            return ""
        line = f"{self._typed.pop(0)}\n"
        self._echo.write(line)
        return line

    def read(self, size: int | None = -1, /) -> str:
        return "".join(iter(self.readline, ""))
