"""Runs a student's program. In the page this happens in a Python of its own, which can be ended at any time."""

import io
import linecache
import random
import traceback
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

from primality.core.digits import to_decimal
from primality.course.checking import SLOW, Failure, check_family
from primality.course.families import FAMILIES, Family
from primality.messages import Found, Raised, StudentNews

FILE = "your code"
MOST_OUTPUT = 20_000
_CALL_SECONDS = 1.0

Send = Callable[[StudentNews], None]


class _EndlessOutput(BaseException):
    pass


class _Output(io.TextIOBase):
    def __init__(self, send: Send, ends_the_program: bool) -> None:
        self._send, self._ends, self._room = send, ends_the_program, MOST_OUTPUT

    def write(self, text: str) -> int:
        if self._room >= 0:
            self._send({"type": "output", "text": text[: self._room]})
            self._room -= len(text)
            if self._room < 0:
                self._send({"type": "output", "text": f"\n… The output is cut after {MOST_OUTPUT:,} characters.\n"})
        if self._room < 0 and self._ends:
            raise _EndlessOutput
        return len(text)


def _no_input(prompt: str = "") -> str:
    raise RuntimeError("There is no keyboard for input() here. Put the number in the program.")


def _described(error: BaseException) -> Raised:
    """The traceback from the student's first line on, and the last of their lines in it."""
    whole = traceback.TracebackException.from_exception(error)
    frames = list(whole.stack)
    theirs = [i for i, frame in enumerate(frames) if frame.filename == FILE]
    kept = [frame for frame in frames[theirs[0] :] if frame.filename != __file__] if theirs else []
    whole.stack = traceback.StackSummary.from_list(kept)
    in_syntax = error.lineno if isinstance(error, SyntaxError) and error.filename == FILE else None
    return {
        "type": "error",
        "traceback": "".join(whole.format())[-MOST_OUTPUT:],
        "line": frames[theirs[-1]].lineno if theirs else in_syntax,
    }


def _finding(family: Family, failure: Failure | None) -> Found:
    if failure is None:
        return {"type": "finding", "outcome": "passed"}
    n = to_decimal(failure.n)
    return {
        "type": "finding",
        "outcome": "slow" if failure.got == SLOW else "wrong",
        "n": n,
        "expected": str(failure.expected),
        "got": str(failure.got),
        "why": failure.why(family),
        "link": {"n": n, **family.shown_by},
        "traceback": _described(failure.error)["traceback"] if failure.error else "",
    }


def _check(function: object, send: Send) -> None:
    if not callable(function):
        send({"type": "error", "traceback": "There is no function is_prime(n) to check.", "line": None})
        return
    send({"type": "families", "titles": [family.title for family in FAMILIES]})
    for family in FAMILIES:
        send(_finding(family, check_family(function, family, _CALL_SECONDS)))


def run_program(source: str, check: bool, send: Send) -> None:
    """Tells `send` of each piece of output, of an error, and when checking of each family's finding."""
    linecache.cache[FILE] = (len(source), None, source.splitlines(keepends=True), FILE)
    random.seed()  # Python may have started from a snapshot
    names: dict[str, Any] = {"__name__": "__main__", "input": _no_input}
    output = _Output(send, ends_the_program=not check)
    try:
        with redirect_stdout(output), redirect_stderr(output):
            exec(compile(source, FILE, "exec"), names)
            if check:
                _check(names.get("is_prime"), send)
    except (_EndlessOutput, SystemExit):
        pass
    except BaseException as error:
        send(_described(error))
