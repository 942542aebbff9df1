"""Runs a student's program. In the page this happens in a Python of its own, which can be ended at any time."""

import json
import random
import sys
from contextlib import suppress
from importlib import import_module
from typing import Any

from primality.core.errors import InputError
from primality.core.markup import plain
from primality.course.check.solution import SolutionError
from primality.course.program.console import EndlessOutput, Keyboard, Output, Send, WantsInput
from primality.course.program.errors import FILE, described
from primality.course.program.examining import Examination
from primality.course.program.interpreter import as_main, parsed
from primality.course.program.mending import mended
from primality.messages import Program, StudentRequest

_LOOKALIKES = "Your code has characters that only look like Python's, such as a space that was copied from a web page."


def _run(program: Program, names: dict[str, Any], send: Send) -> None:
    random.seed(program["seed"])
    try:
        exec(compile(parsed(program["source"]), FILE, "exec"), names)
    except WantsInput:
        send({"type": "asks"})
    except SystemExit as ending:
        if ending.code:
            status = f"The program ended with exit status {ending.code:d}." if isinstance(ending.code, int) else None
            print(status or ending.code, file=sys.stderr)


def run_program(program: Program, send: Send) -> None:
    """Tells `send` of each piece of output, of an error, and of what was found."""
    is_run = program["action"] == "run"
    output = Output(send, ends_the_program=is_run)
    try:
        with suppress(EndlessOutput), as_main(output, Keyboard(program["typed"] if is_run else (), output)) as names:
            if is_run:
                _run(program, names, send)
            else:
                Examination(program, names, output, send).run()
    except SolutionError as error:
        send({"type": "error", "traceback": "", "line": None, "advice": str(error)})
    except BaseException as error:
        raised = described(error)
        if isinstance(error, InputError) and not raised["line"]:
            raised |= {"traceback": "", "advice": str(error)}
        elif isinstance(error, SyntaxError) and (source := mended(program["source"])):
            raised |= {"traceback": "", "advice": _LOOKALIKES, "mended": source}
        send(raised)
        if program["action"] == "check":
            why = plain(raised["advice"]) or raised["traceback"].strip().rpartition("\n")[2]
            send({"type": "judged", "share": 0, "used": "", "findings": [why]})


def student(request: StudentRequest) -> None:
    """The program keeps this Python busy until it ends, so its news goes straight to the worker's owner."""
    post = import_module("js").postMessage
    if program := request["program"]:
        run_program(program, lambda news: post(json.dumps(news)))
