"""Check, and Step through: loads a program, finds its function, and reports on each family."""

import random
from collections.abc import Callable
from contextlib import suppress
from itertools import chain
from time import perf_counter
from typing import Any

from primality.core.digits import to_decimal
from primality.core.errors import InputError
from primality.core.markup import brief, plain
from primality.course.check.chance import Chance
from primality.course.check.checking import Examiner, Failure, HandsOver
from primality.course.check.counting import METER, counted
from primality.course.check.description import task_for
from primality.course.check.diagnosis import diagnosed
from primality.course.check.family import Family
from primality.course.check.signs import SIGNS, Sign, Subject
from primality.course.check.supplying import Fitted, share_of_probes
from primality.course.check.time_limit import TooSlow
from primality.course.check.work import Meter
from primality.course.program.console import Output, Send, WantsInput
from primality.course.program.errors import described
from primality.course.program.finding import candidates, choose
from primality.course.program.imports import builtins_for
from primality.course.program.interpreter import parsed
from primality.course.program.loading import Loaded, load
from primality.course.program.stepping import record, shown
from primality.messages import Found, Options, Program
from primality.reading.options import Option

_DEPTH = 150_000
"""Trial division by recursion needs 100,000 calls for a number of ten digits."""


def _pulse(send: Send) -> Callable[[], None]:
    """A check that has gone silent is ended, so one that is getting on says so."""
    last = perf_counter()

    def beat() -> None:
        nonlocal last
        if perf_counter() > last + 0.5:
            send({"type": "alive"})
            last = perf_counter()

    return beat


def _in_short(title: str, found: Found) -> str:
    call = f"For {brief(found['arguments'])}: {found['got']}, and not {found['expected']}. " if "got" in found else ""
    return plain(f"{title}. {call}{found['why']}".strip())


class Examination:
    def __init__(self, program: Program, names: dict[str, Any], output: Output, send: Send) -> None:
        self.program, self.names, self.output, self.send = program, names, output, send
        self.task, self.is_strict = task_for(program["task"]), program["task"]["version"] > 1
        self.meter, self.chance, self.loaded = Meter(_pulse(send)), Chance(), Loaded()
        self.examiner = Examiner(self.task, self.meter, self.meter.beat, _DEPTH)
        self.is_marking, self.used = False, ""

    def _on_use(self, name: str) -> None:
        if self.is_marking:
            self.used = self.used or name
            if self.is_strict:
                raise HandsOver

    def _link(self, family: Family, failure: Failure) -> Options:
        values = dict(zip(self.task.parameters, map(to_decimal, failure.case), strict=True))
        n, *options = self.task.workbench.format(**values).split("&")
        return {"n": n, **family.shown_by, **dict(option.split("=") for option in options)}

    def _finding(self, fitted: Fitted, family: Family) -> Found:
        if not (failure := self.examiner.check(fitted, family)):
            return {"type": "finding", "outcome": "passed"}
        right, excuse = self.examiner.right(failure.case), self.loaded.excuse(failure.error)
        why, is_endless = (excuse, False) if excuse else diagnosed(self.examiner, fitted, family, failure)
        is_traced = isinstance(failure.error, Exception) and not failure.is_slow
        return {
            "type": "finding",
            "outcome": "unchecked" if excuse else "slow" if failure.is_slow and not is_endless else "wrong",
            "arguments": ", ".join(map(to_decimal, failure.case)),
            "seed": failure.seed,
            "expected": right if self.task.accepts else shown(right),
            "got": "does not end" if is_endless else failure.instead or f"returned {shown(failure.got)}",
            "why": why,
            "advice": failure.advice,
            "link": self._link(family, failure),
            "traceback": described(failure.error)["traceback"] if failure.error and is_traced else "",
        }

    def _of_sign(self, fitted: Fitted, sign: Sign) -> Found:
        if share_of_probes(self.examiner, fitted) < 1:
            return {"type": "finding", "outcome": "wrong", "why": "This is looked at once the easy cases are right."}
        complaint = "The call that would show this did not return. Mend the other families first."
        with suppress(Exception, SystemExit, TooSlow, WantsInput):
            complaint = sign.complaint(Subject(self.examiner, fitted, self.names, self.meter, self.chance))
        return {"type": "finding", "outcome": "wrong" if complaint else "passed", "why": complaint}

    def _check(self, fitted: Fitted) -> None:
        families, signs = self.task.families, SIGNS.get(self.task.id, ()) * self.is_strict
        titles, findings = [family.title for family in families] + [sign.title for sign in signs], list[Found]()
        self.send({"type": "families", "titles": titles})
        self.is_marking = True
        with suppress(HandsOver):
            for found in chain(
                (self._finding(fitted, family) for family in families), (self._of_sign(fitted, sign) for sign in signs)
            ):
                findings.append(found)
                self.send(found)
        failed = [
            _in_short(title, each) for title, each in zip(titles, findings, strict=False) if each["outcome"] != "passed"
        ]
        share = 0 if self.used and self.is_strict else (len(titles) - len(failed)) / len(titles)
        self.send({"type": "judged", "share": share, "used": self.used, "findings": failed})

    def _step(self, name: str, fitted: Fitted) -> None:
        case = Option("arguments", "The call", "", "integers").read(self.program["arguments"]) or []
        if len(case) != len(parameters := self.task.parameters):
            raise InputError(f"Give one number for each of these, with commas between them: {', '.join(parameters)}.")
        moments, ending = record(self.examiner, fitted, tuple(case), self.program["seed"])
        call = f"{name}({', '.join(map(shown, fitted.arguments(*case)))})"
        self.send({"type": "steps", "call": call, "moments": moments, "ending": ending})

    def _chosen(self) -> tuple[str, Fitted]:
        task, loaded = self.task, self.loaded
        if not (found := candidates(task, self.names, self.meter)):
            if loaded.errors:
                raise loaded.errors[0]
            raise InputError(
                f"There is no function {task.signature} to check. It may have any name, but it must be made by def."
            )
        name, fitted = choose(self.examiner, found, self.names, self.program["function"]) or ("", None)
        notes = [f"{name} asks for more arguments. It was given {fitted.supplied}."] if fitted and fitted.extras else []
        self.send({"type": "chosen", "function": name, "functions": list(found), "notes": notes + loaded.notes[:5]})
        if not fitted:
            raise InputError(
                f"No function here fits {task.signature}. Write one with that name, or pick the one you mean."
            )
        return name, fitted

    def run(self) -> None:
        self.send({"type": "alive"})
        self.names |= {METER: self.meter, "__builtins__": builtins_for(self.task.forbid, self._on_use)}
        with self.chance.in_charge():
            random.seed(0)
            self.output.muted = True
            self.loaded = load(counted(parsed(self.program["source"])), self.names, self.meter)
            name, fitted = self._chosen()
            self.output.muted = False
            self._step(name, fitted) if self.program["action"] == "step" else self._check(fitted)
