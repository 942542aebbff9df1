"""Makes a failed call again, and notes what the function's own lines did."""

import dis
import random
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from types import CodeType, FrameType
from typing import Any

from primality.course.check.steering import bystanders
from primality.course.check.time_limit import Interruption

_MOST_LINES = 20_000
_REPEATS = 100
_FLOAT_NAMES = {"float", "sqrt", "exp"}
_LOGARITHMS = {"log", "log2", "log10", "bit_length"}


class Enough(Interruption):
    """Ends a call that has been followed for long enough."""


@contextmanager
def following(file: str, on_event: Callable[[FrameType, str, Any], None]) -> Iterator[None]:
    """Tells of each line, return and exception in the code of one file."""

    def local(frame: FrameType, event: str, value: Any) -> Any:
        on_event(frame, event, value)
        return local

    before = sys.gettrace()
    sys.settrace(lambda frame, *_: local if frame.f_code.co_filename == file else None)
    try:
        yield
    finally:
        sys.settrace(before)


@lru_cache(maxsize=64)
def _instructions(code: CodeType) -> dict[int, dis.Instruction]:
    return {instruction.offset: instruction for instruction in dis.get_instructions(code)}


def _on_line(code: CodeType, line: int) -> list[dis.Instruction]:
    return [each for each in _instructions(code).values() if each.positions and each.positions.lineno == line]


def _makes_a_float(instruction: dis.Instruction) -> bool:
    if instruction.opname == "BINARY_OP":
        return instruction.argrepr in ("/", "/=")
    value = instruction.argval
    return isinstance(value, float) or (instruction.opcode in dis.hasname and value in _FLOAT_NAMES)


@lru_cache(maxsize=1000)
def _names_among_floats(code: CodeType, line: int) -> set[object]:
    """A logarithm is small, whatever it is taken of."""
    instructions = _on_line(code, line)
    values = (each.argval for each in instructions)
    names = {name for value in values for name in (value if isinstance(value, tuple) else [value]) if type(name) is str}
    return {*names} if any(map(_makes_a_float, instructions)) and not names & _LOGARITHMS else set()


def _loses_digits(frame: FrameType) -> bool:
    names = _names_among_floats(frame.f_code, frame.f_lineno)
    return (
        any(isinstance(v, int) and abs(v) > 2**53 for name, v in frame.f_locals.items() if name in names)
        if names
        else False
    )


def _is_plain(value: object) -> bool:
    """Whether it has no state beyond what == compares, and can never change."""
    if isinstance(value, tuple):
        return all(map(_is_plain, value))
    return value is None or isinstance(value, int | float | str | range) or callable(value)


class Observation:
    def __init__(self) -> None:
        self.lines: Counter[tuple[CodeType, int]] = Counter()
        self.last: tuple[CodeType, int] | None = None
        self.count = 0
        self.circle: tuple[int, dict[str, object]] | None = None
        """The line and the variables of a loop that comes back to the same state, and so never ends."""
        self.float_line: int | None = None
        """The first that puts a number into a float that cannot hold it."""
        self._offsets: dict[FrameType, tuple[int, int]] = {}
        self._states: Counter[tuple[object, ...]] = Counter()

    def note(self, frame: FrameType, event: str, _: object) -> None:
        if event == "return":
            self._offsets.pop(frame, None)
        if event != "line":
            return
        self.last = (frame.f_code, frame.f_lineno)
        self.lines[self.last] += 1
        self.count += 1
        self.float_line = self.float_line or (frame.f_lineno if _loses_digits(frame) else None)
        offset, line = self._offsets.get(frame, (-1, 0))
        self._offsets[frame] = frame.f_lasti, frame.f_lineno
        if frame.f_lasti <= offset:
            self._note_a_turn(frame, line)
        if self.count > _MOST_LINES or self.circle:
            raise Enough

    def _note_a_turn(self, frame: FrameType, from_line: int) -> None:
        if any(each.opname == "FOR_ITER" for each in _on_line(frame.f_code, frame.f_lineno)):
            # A for loop has moved on, though no variable need show it. So the loops inside it start afresh.
            inside = [state for state in self._states if state[0] is frame and state[1] > frame.f_lasti]  # type: ignore[operator]
            for stale in inside:
                del self._states[stale]
            return
        aside = bystanders(frame.f_code.co_filename, from_line, frame.f_lineno) - {*frame.f_code.co_cellvars}
        variables = {name: value for name, value in frame.f_locals.items() if name not in aside}
        outside = [frame.f_globals.get(name) for name in frame.f_code.co_names]
        numbers = tuple(value for value in outside if isinstance(value, int | float))
        if all(map(_is_plain, variables.values())):
            state = (frame, frame.f_lasti, tuple(variables.values()), numbers, hash(random.getstate()))
            self._states[state] += 1
            if self._states[state] > _REPEATS:
                self.circle = (frame.f_lineno, variables)
