"""A program's errors, and which of them are no fault in its mathematics."""

import traceback

from primality.course.program.console import MOST_OUTPUT, WantsInput
from primality.messages import Raised

FILE = "your code"
_FRAMES_SHOWN, _FRAMES_READ = 4, 40

_PYTHON_2 = "This is written for Python 2, and the page runs Python 3."
_GONE_IN_PYTHON_3 = {"xrange": "range", "raw_input": "input", "long": "int", "reduce": "functools.reduce"}


def excuse(error: BaseException | None) -> str:
    """Why the program may work on its author's computer, though it fails here."""
    if isinstance(error, WantsInput):
        return "The function asks for input. Check can give it only its arguments."
    if isinstance(error, ModuleNotFoundError):
        return f"The module {error.name} is not in this page. The page has Python's standard library, and primality."
    if isinstance(error, SyntaxError) and "Missing parentheses in call to" in error.msg:
        return f"{_PYTHON_2} Write print(x) in place of print x."
    if isinstance(error, NameError) and error.name in _GONE_IN_PYTHON_3:
        return f"{_PYTHON_2} Write {_GONE_IN_PYTHON_3[error.name]} in place of {error.name}."
    if isinstance(error, OverflowError) and any(s in str(error) for s in (" C ", "index-sized")):
        return (
            "This page has a 32-bit Python, where a length must be below 2^{31}. On your own computer the limit is "
            "probably 2^{63}. To draw a number of any size, use random.randrange(2, n - 1)."
        )
    return ""


def described(error: BaseException) -> Raised:
    """The student's last few lines in the traceback, and the very last of them."""
    whole = traceback.TracebackException.from_exception(error, limit=-_FRAMES_READ)
    theirs = [frame for frame in whole.stack if frame.filename == FILE]
    whole.stack, whole.__context__, whole.__cause__ = (
        traceback.StackSummary.from_list(theirs[-_FRAMES_SHOWN:]),
        None,
        None,
    )
    lines = [*whole.format()]
    lines[1:1] = ["  … earlier calls are left out\n"] * (len(theirs) > _FRAMES_SHOWN)
    in_syntax = error.lineno if isinstance(error, SyntaxError) and error.filename == FILE else None
    return {
        "type": "error",
        "traceback": "".join(lines)[-MOST_OUTPUT:],
        "line": theirs[-1].lineno if theirs else in_syntax,
        "advice": excuse(error),
    }
