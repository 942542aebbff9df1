"""Runs a student's program. In the page this happens in a Python of its own, which can be ended at any time."""

import random
import sys
from collections.abc import Callable
from contextlib import suppress
from time import perf_counter
from typing import Any

from primality.core.digits import to_decimal
from primality.core.errors import InputError
from primality.course.check.checking import Examiner, examining
from primality.course.check.diagnosis import why
from primality.course.check.family import Family
from primality.course.check.supplying import Fitted
from primality.course.check.tasks import Task, find_task
from primality.course.program.console import EndlessOutput, Keyboard, Output, Send, WantsInput
from primality.course.program.errors import FILE, described
from primality.course.program.finding import candidates, choose
from primality.course.program.interpreter import as_main, parsed
from primality.course.program.loading import Loaded, load
from primality.course.program.stepping import record, shown
from primality.messages import Found, Program
from primality.reading.options import Option

_CALL_SECONDS = 1.0


def _pulse(send: Send) -> Callable[[], None]:
    """The page ends a check that has gone silent, so one that is getting on says so."""
    last = perf_counter()

    def beat() -> None:
        nonlocal last
        if perf_counter() > last + 0.5:
            send({"type": "alive"})
            last = perf_counter()

    return beat


def _finding(examiner: Examiner, family: Family, loaded: Loaded) -> Found:
    task, failure = examiner.task, examiner.check(family)
    if failure is None:
        return {"type": "finding", "outcome": "passed"}
    examiner.before_a_call()
    values = [to_decimal(value) for value in failure.case]
    n, *options = task.workbench.format(**dict(zip(task.parameters, values, strict=True))).split("&")
    expected, excuse = task.right(*failure.case), loaded.excuse(failure.error)
    is_traced = isinstance(failure.error, Exception) and not failure.is_slow
    return {
        "type": "finding",
        "outcome": "unchecked" if excuse else "slow" if failure.is_slow else "wrong",
        "arguments": ", ".join(values),
        "seed": failure.seed,
        "expected": expected if isinstance(expected, str) else shown(expected),
        "got": failure.got if isinstance(failure.got, str) else f"returned {shown(failure.got)}",
        "why": excuse or why(examiner, family, failure),
        "link": {"n": n, **family.shown_by, **dict(option.split("=") for option in options)},
        "traceback": described(failure.error)["traceback"] if failure.error and is_traced else "",
    }


def _step(task: Task, name: str, fitted: Fitted, program: Program, send: Send) -> None:
    case = Option("arguments", "The call", "", "integers").read(program["arguments"]) or []
    if len(case) != len(task.parameters):
        raise InputError(f"Give one number for each of these, with commas between them: {', '.join(task.parameters)}.")
    moments, ending = record(fitted, tuple(case), program["seed"])
    call = f"{name}({', '.join(map(shown, fitted.arguments(*case)))})"
    send({"type": "steps", "call": call, "moments": moments, "ending": ending})


def _examine(program: Program, names: dict[str, Any], output: Output, send: Send) -> None:
    task, beat = find_task(program["task"]), _pulse(send)
    send({"type": "alive"})
    random.seed(0)
    output.muted = True
    loaded = load(parsed(program["source"]), names, beat)
    found = candidates(task, names)
    if not found:
        if loaded.errors:
            raise loaded.errors[0]
        raise InputError(
            f"There is no function {task.signature} to check. It may have any name, but it must be made by def."
        )
    name, fitted = choose(task, found, program["function"], beat)
    supplied = [f"{name} asks for more arguments. It was given {fitted.supplied}."] if fitted.extras else []
    send({"type": "chosen", "function": name, "functions": list(found), "notes": supplied + loaded.notes[:5]})
    output.muted = False
    if program["action"] == "step":
        return _step(task, name, fitted, program, send)
    send({"type": "families", "titles": [family.title for family in task.families]})
    with examining(task, fitted, _CALL_SECONDS, beat) as examiner:
        for family in task.families:
            send(_finding(examiner, family, loaded))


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
                _examine(program, names, output, send)
    except BaseException as error:
        raised = described(error)
        is_ours = isinstance(error, InputError) and not raised["line"]
        send({**raised, "traceback": "", "advice": str(error)} if is_ours else raised)
