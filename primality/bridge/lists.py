"""A list in the page: how it would be read, and then its run."""

from base64 import b64decode

from primality.algorithms.testing.result import reason
from primality.bridge.task import Task
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import TICK, Step, Work
from primality.core.verdict import Verdict
from primality.experiments.export import CsvWriter
from primality.experiments.lists import ListRow, run_entries
from primality.messages import Batch, Choice, Content, ListRequest, Preview, PreviewEntry, PreviewRequest, TestedRow
from primality.reading.lists import SETTINGS, chosen, read_list, readings_of
from primality.reading.lists.model import AmbiguousListError, Entry, Reading, shortened
from primality.reading.numbers import reading
from primality.running.driver import Driver

_SHOWN = 8


def content_of(content: Content) -> str | bytes:
    return b64decode(content["base64"]) if "base64" in content else content["text"]


def _settings(request: PreviewRequest) -> dict[str, str]:
    return {name: value for name in SETTINGS if (value := request["settings"].get(name))}


def choices(readings: list[Reading]) -> list[Choice]:
    return [{"settings": dict(each.settings), "meaning": each.described()} for each in readings]


def _shown(entry: Entry) -> Work[PreviewEntry]:
    try:
        if entry.problem is None:
            return {"text": abbreviated((yield from reading(entry.text)), 30), "read": True}
    except InputError:
        pass
    return {"text": shortened(entry.text, 30), "read": False}


def preview(request: PreviewRequest) -> Work[Preview]:
    """The first numbers under the user's settings, or the question; and every reading that they could change to."""
    content, settings = content_of(request["content"]), _settings(request)
    readings = yield from readings_of(content, {})
    offered = choices(readings)
    try:
        numbers = yield from (read_list(content, **settings) if settings else chosen(readings))
    except AmbiguousListError as error:
        return {"readings": offered, "question": {"message": str(error), "choices": choices(error.readings)}}
    except InputError as error:
        return {"readings": offered, "problem": str(error)}
    first = []
    for entry in numbers.entries[:_SHOWN]:
        first.append((yield from _shown(entry)))
        yield TICK
    return {"readings": offered, "count": len(numbers.entries), "first": first, "notes": numbers.notes}


def _tested(row: ListRow) -> TestedRow:
    shown = row.input if len(row.input) <= 60 else f"{row.input[:40]}…{row.input[-10:]}"
    if (result := row.result) is None:
        return {"line": row.line, "input": shown, "verdict": "error", "reason": row.error or ""}
    tested: TestedRow = {"line": row.line, "input": shown, "verdict": result.verdict, "reason": reason(result)}
    if result.verdict is Verdict.COMPOSITE and shown != row.input:
        tested["whole"] = row.input
    return tested


class ListRun(Task[Batch, Batch]):
    def __init__(self, request: ListRequest) -> None:
        self._notes: list[str] = []
        self._rows: list[TestedRow] = []
        self._writer, self._csv = CsvWriter(), list[str]()
        super().__init__(Driver(self._work(request)))

    def _work(self, request: ListRequest) -> Work[None]:
        numbers = yield from read_list(content_of(request["content"]), **_settings(request))
        self._notes = numbers.notes
        yield from run_entries(numbers, request["algorithm"], request["options"])

    def take(self, step: Step) -> None:
        if isinstance(step, ListRow):
            self._csv.append(self._writer.write(step))
            self._rows.append(_tested(step))

    def news(self) -> Batch:
        rows, csv, self._rows, self._csv = self._rows, "".join(self._csv), [], []
        return {"rows": rows, "csv": csv, "notes": self._notes, "complete": self.driver.completed}

    answer = news
