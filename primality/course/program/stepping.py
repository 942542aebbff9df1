"""Records one call of a student's function, line by line."""

import reprlib
from types import FrameType, ModuleType
from typing import Any

from primality.core.digits import abbreviated
from primality.course.check.checking import Examiner
from primality.course.check.observing import Enough, following
from primality.course.check.supplying import Fitted
from primality.course.check.time_limit import TooSlow
from primality.course.program.console import WantsInput
from primality.course.program.errors import FILE, excuse
from primality.messages import Moment

MOST_STEPS = 2000
_MOST_VARIABLES = 20
_IN_BRACKETS = "a loop in brackets"


class _Short(reprlib.Repr):
    def __init__(self) -> None:
        super().__init__()
        self.maxlist = self.maxtuple = self.maxset = 16
        self.maxlevel = 2

    def repr_int(self, x: int, level: int) -> str:
        return abbreviated(x, 40)


shown = _Short().repr


def _variables(frame: FrameType) -> list[tuple[str, str]]:
    values = ((name, value) for name, value in frame.f_locals.items() if name.isidentifier())
    kept = [(name, value) for name, value in values if not (callable(value) or isinstance(value, ModuleType))]
    return [(name, shown(value)) for name, value in kept[:_MOST_VARIABLES]]


def _name(frame: FrameType) -> str:
    name = frame.f_code.co_name
    return _IN_BRACKETS if name.startswith("<") and name != "<lambda>" else name.strip("<>")


def _calls(frame: FrameType | None) -> list[str]:
    names = []
    while frame:
        names += [_name(frame)] if frame.f_code.co_filename == FILE else []
        frame = frame.f_back
    return names[::-1]


def record(examiner: Examiner, fitted: Fitted, case: tuple[int, ...], seed: int) -> tuple[list[Moment], str]:
    """The steps, and how the call ended."""
    moments: list[Moment] = []
    raising: set[FrameType] = set()

    def note(frame: FrameType, event: str, value: Any) -> None:
        if len(moments) == MOST_STEPS:
            raise Enough
        calls = _calls(frame)
        if event == "exception":
            raising.add(frame)
            says = f"Line {frame.f_lineno} raises {value[0].__name__}."
        elif event == "return":
            if frame in raising or calls[-1] == _IN_BRACKETS:
                return
            says = f"{calls[-1]} returns {shown(value)}."
        else:
            raising.discard(frame)
            if moments and moments[-1]["line"] == frame.f_lineno and moments[-1]["calls"] == [*calls, _IN_BRACKETS]:
                return  # it only takes the next item from a loop in brackets
            says = f"Line {frame.f_lineno} is next."
        names = calls if len(calls) < 6 else [*calls[:2], f"({len(calls) - 4} more)", *calls[-2:]]
        moments.append({"line": frame.f_lineno, "says": says, "calls": names, "variables": _variables(frame)})

    def call(*case: int) -> object:
        with following(FILE, note):
            return fitted(*case)

    try:
        ending = f"The call returned {shown(examiner.answer(call, case, seed, share=3))}."
    except Enough:
        ending = f"The call goes on. Only its first {MOST_STEPS:,} steps are kept."
    except TooSlow:
        ending = "The call was stopped, because it is too much work."
    except (Exception, SystemExit, WantsInput) as error:
        ending = excuse(error) or f"The call ended with {type(error).__name__}: {str(error)[:200]}"
    return moments, ending
