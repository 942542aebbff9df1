"""What the page asks while a teacher marks. The last pile is kept, so that changing a mark reads no file again."""

from base64 import b64decode, b64encode

from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.course.marking import feedback, scripts
from primality.course.marking.decisions import Decisions, read_marking, write_marking
from primality.course.marking.gradebook import Gradebook
from primality.course.marking.marking import Marking
from primality.course.marking.pile import Pile, read_pile
from primality.course.sheets.sheet import read_sheet
from primality.messages import ExportRequest, FileRequest, MarkedClass, MarkRequest, SavedMarking

_held: dict[tuple[str, str], Pile] = {}


def _marking(request: MarkRequest) -> Quiet[Marking]:
    key = request["text"], request["batch"]
    if key not in _held:
        if request["files"] is None:
            raise InputError("The hand-ins must be read again.")
        _held.clear()
        files = (
            (each["name"], None if each["base64"] is None else b64decode(each["base64"])) for each in request["files"]
        )
        _held[key] = yield from read_pile(read_sheet(request["text"]), files)
    gradebook = Gradebook(b64decode(request["class_list"])) if request["class_list"] else None
    return Marking(_held[key], request["checked"], Decisions(request["decisions"]), gradebook)


def mark(request: MarkRequest) -> Quiet[MarkedClass]:
    marking = yield from _marking(request)
    student = next((each for each in marking.students if each.who == request["opened"]), None)
    if student:
        return {"marks": None, "script": (yield from scripts.script(marking, student))}
    return {"marks": marking.marks(), "script": None}


def export(request: ExportRequest) -> Quiet[str]:
    marking = yield from _marking(request)
    match request["what"]:
        case "csv":  # the byte-order mark makes Excel read it as UTF-8
            content = marking.csv().encode("utf-8-sig", "replace")
        case "gradebook":
            content = marking.for_import()
        case "feedback":
            content = yield from feedback.archive(marking)
        case "marking":
            content = write_marking(marking.sheet, marking.decisions, marking.checked)
    return b64encode(content).decode()


def class_list(request: FileRequest) -> int:
    """How many people it has."""
    return len(Gradebook(b64decode(request["base64"])).people)


def saved_marking(request: FileRequest) -> SavedMarking:
    return read_marking(b64decode(request["base64"]), read_sheet(request["text"]))
