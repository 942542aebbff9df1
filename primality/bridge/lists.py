"""A list in the page: how it would be read, and then its run."""

from base64 import b64decode

from primality.algorithms.testing.result import reason
from primality.bridge.task import Task
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import TICK, Step, Work
from primality.core.verdict import Verdict
from primality.experiments.export import CsvWriter
from primality.experiments.lists import Foreseen, ListRow, run_entries
from primality.messages import (
    Batch,
    Choice,
    Content,
    GridRow,
    ListGrid,
    ListNote,
    ListRequest,
    Preview,
    PreviewEntry,
    PreviewRequest,
    TestedRow,
)
from primality.reading.lists.model import SETTINGS, AmbiguousListError, Entry, NumberList, Reading, shortened
from primality.reading.lists.reader import read_list, readings_of
from primality.reading.numbers import reading
from primality.running.driver import Driver

_SHOWN, _ABOVE, _COLUMNS = 6, 3, 30


def content_of(content: Content) -> str | bytes:
    return b64decode(content["base64"]) if "base64" in content else content["text"]


def _settings(request: PreviewRequest) -> dict[str, str]:
    return {name: value for name in SETTINGS if (value := request["settings"].get(name))}


def choices(error: AmbiguousListError) -> list[Choice]:
    return [{"settings": dict(each.settings), "meaning": each.meaning} for each in error.readings]


def _notes(numbers: NumberList) -> list[ListNote]:
    return [{"text": note.text, "remedy": dict(note.remedy)} for note in numbers.notes]


def _grid(found: Reading, is_settled: bool) -> ListGrid:
    """The last lines above the rows, and the first rows. Cells are marked only if there is no doubt."""
    rows = [*(found.grid.titles or ()), *found.grid.sample]
    start = next((i for i, row in enumerate(rows) if row.line >= found.first_line and row in found.grid.sample), 0)
    shown: list[GridRow] = []
    for row in rows[max(0, start - _ABOVE) : start + _SHOWN]:
        is_taken, cells = is_settled and row in found.grid.sample and found.takes(row), row.cells[:_COLUMNS]
        tested = [i for i, cell in enumerate(cells) if is_taken and cell and found.column in (None, i)]
        shown.append({"line": row.line, "cells": [shortened(cell, 24) for cell in cells], "tested": tested})
    return {"rows": shown, "column": found.column if is_settled else None, "has_columns": not found.grid.note}


def _shown(entry: Entry) -> Work[PreviewEntry]:
    try:
        if entry.problem is None:
            return {"text": abbreviated((yield from reading(entry.text)), 30), "read": True}
    except InputError:
        pass
    return {"text": shortened(entry.text, 30), "read": False}


def preview(request: PreviewRequest) -> Work[Preview]:
    """The first rows as they are cut, with the first numbers or else the question."""
    read = yield from readings_of(content_of(request["content"]), _settings(request))
    grid = _grid(read.readings[-1], len(read.readings) == 1)
    try:
        numbers = yield from read.numbers()
    except AmbiguousListError as error:
        return {"grid": grid, "question": {"message": str(error), "choices": choices(error)}}
    first = []
    for entry in numbers.entries[:_SHOWN]:
        first.append((yield from _shown(entry)))
        yield TICK
    return {"grid": grid, "count": len(numbers.entries), "first": first, "notes": _notes(numbers)}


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
        self._notes: list[ListNote] = []
        self._rows: list[TestedRow] = []
        self._writer, self._csv = CsvWriter(), list[str]()
        super().__init__(Driver(self._work(request)))

    def _work(self, request: ListRequest) -> Work[None]:
        numbers = yield from read_list(content_of(request["content"]), **_settings(request))
        self._notes = _notes(numbers)
        yield from run_entries(numbers, request["algorithm"], request["options"], brief=True)

    def take(self, step: Step) -> None:
        if isinstance(step, Foreseen):
            self._csv.append(self._writer.write(step))
            for line, digits, (verdict, why) in step.worded(lambda ending: (ending.verdict, ending.because(""))):
                self._rows.append({"line": line, "input": digits, "verdict": verdict, "reason": why})
        elif isinstance(step, ListRow):
            self._csv.append(self._writer.write(step))
            self._rows.append(_tested(step))

    def news(self) -> Batch:
        rows, csv, self._rows, self._csv = self._rows, "".join(self._csv), [], []
        return {"rows": rows, "csv": csv, "notes": self._notes, "complete": self.driver.completed}

    answer = news
