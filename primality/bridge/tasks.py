"""The things that the page can ask for."""

from collections.abc import Generator
from importlib import import_module
from typing import Any, TypedDict, cast

from primality import messages
from primality.bridge import rest
from primality.bridge.figure import draw
from primality.bridge.inspection import inspect
from primality.bridge.laboratory import Lab
from primality.bridge.lists import ListRun, content_of, preview
from primality.bridge.task import Handler, Plain, PlainHandler, Task
from primality.bridge.watch import listings, watch
from primality.certificates import formats
from primality.certificates.verifier import check
from primality.core.generators import Work, done
from primality.experiments.liars.one_base import explain_base
from primality.reading.numbers import read_number, reading
from primality.reading.text import decode
from primality.reports.blocks import Block
from primality.reports.formats.written import FORMATS
from primality.reports.verification import verification_report, verification_sentence


class Tasks(TypedDict):
    """For each kind of task: its request, its news unless it is plain, and its answer."""

    watch: Handler[messages.WatchRequest, messages.WatchNews | None, messages.WatchAnswer]
    source: PlainHandler[messages.SourceRequest, list[messages.Listing]]
    write: PlainHandler[messages.WriteRequest, str]
    inspect: PlainHandler[messages.Typed, messages.NumberReading | messages.CalculationReading]
    preview: PlainHandler[messages.PreviewRequest, messages.Preview]
    list: Handler[messages.ListRequest, messages.Batch, messages.Batch]
    verify: PlainHandler[messages.VerifyRequest, messages.Verified]
    lab: Handler[messages.LabRequest, messages.Findings, messages.Findings]
    figure: PlainHandler[messages.FigureRequest, messages.Figure]
    base: PlainHandler[messages.BaseRequest, list[Block]]
    case: PlainHandler[messages.CaseRequest, messages.Typed]
    exercise: PlainHandler[messages.ExerciseRequest, messages.ExerciseState]
    standing: PlainHandler[messages.StandingRequest, messages.Standing]
    guess: PlainHandler[messages.PartGuess, messages.Taken]
    trial: PlainHandler[messages.TrialRequest, list[messages.Tried]]
    draft: PlainHandler[messages.DraftRequest, messages.Drafted]
    hand_in: PlainHandler[messages.FileRequest, messages.OpenedHandIn]
    sheet: PlainHandler[messages.SheetRequest, messages.SheetEntry]
    papers: PlainHandler[messages.PapersRequest, messages.Papers]
    package: PlainHandler[messages.ScormRequest, str]
    mark: PlainHandler[messages.MarkRequest, messages.MarkedClass]
    export: PlainHandler[messages.ExportRequest, str]
    class_list: PlainHandler[messages.FileRequest, int]
    saved_marking: PlainHandler[messages.FileRequest, messages.SavedMarking]
    student: PlainHandler[messages.StudentRequest, None]


def _verify(request: messages.VerifyRequest) -> Work[messages.Verified]:
    content = content_of(request["content"])
    formats.check_size(len(content))
    certificate = yield from formats.read(decode(content) if isinstance(content, bytes) else content)
    verification = yield from check(certificate, (yield from reading(request["n"])) if request["n"].strip() else None)
    return {
        "valid": verification.valid,
        "sentence": verification_sentence(verification),
        "blocks": (yield from verification_report(verification)),
    }


def _of_course(name: str, module: str = "page") -> PlainHandler[Any, Any]:
    """The function of that name in a module of `course`, which the page starts without."""

    def work(request: Any) -> Work[Any]:
        if "rest" in request:
            rest.unpack(request["rest"])
        yield from rest.fetch()
        answer = getattr(import_module(f"primality.course.{module}"), name)(request)
        return (yield from answer) if isinstance(answer, Generator) else answer

    return lambda request: Plain(work(request))


_TASKS: Tasks = {
    "watch": watch,
    "source": lambda request: Plain(listings(request)),
    "write": lambda request: Plain(done(FORMATS[request["format"]]((request["sentence"], request["blocks"])))),
    "inspect": lambda request: Plain(inspect(request)),
    "preview": lambda request: Plain(preview(request)),
    "list": ListRun,
    "verify": lambda request: Plain(_verify(request)),
    "lab": Lab,
    "figure": lambda request: Plain(draw(request)),
    "base": lambda request: Plain(explain_base(read_number(request["n"]), request["base"])),
    "case": _of_course("case"),
    "exercise": _of_course("exercise"),
    "standing": _of_course("standing"),
    "guess": _of_course("guess"),
    "trial": _of_course("trial"),
    "draft": _of_course("draft"),
    "hand_in": _of_course("hand_in"),
    "sheet": _of_course("sheet"),
    "papers": _of_course("papers"),
    "package": _of_course("package"),
    "mark": _of_course("mark", "marking.page"),
    "export": _of_course("export", "marking.page"),
    "class_list": _of_course("class_list", "marking.page"),
    "saved_marking": _of_course("saved_marking", "marking.page"),
    "student": _of_course("student", "program.student"),
}


def create_task(request: messages.Request) -> Task[Any, Any]:
    return cast(dict[str, Handler[Any, Any, Any]], _TASKS)[request["kind"]](request)
