"""Reads a sheet's file, which is TOML. A mistake is named with its line."""

import json
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from hashlib import sha256
from typing import Any

from primality.algorithms import catalogue
from primality.algorithms.factoring.entry import METHOD_NAMES, method_id
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.core.errors import InputError, quoted, refuse_private_key
from primality.course.check.tasks import find_task
from primality.course.sheets.toml import line_of, parsed
from primality.reading.expression import parse
from primality.reading.numbers import read_number
from primality.reading.options import Option
from primality.reading.text import decode_strictly

VERSION = 2
LIMIT = 200_000
MOST_EXERCISES = 50
PRESENTATION = ("text", "marks", "source")
"""A teacher can change these after a sheet is set."""

_SUBJECTS = ("test", "value", "method", "task")
_ASK = Option("ask", "ask", "", "choice", "steps", choices=("steps", "answer"))

Entry = dict[str, str]
"""An exercise as the file has it, with each value as one would type it in the page."""


@dataclass(frozen=True)
class Sheet:
    version: int
    source: str
    title: str
    text: str
    seed: str
    """With a student's name it draws the variant."""
    entries: list[Entry]

    @property
    def id(self) -> str:
        """The same for two sheets if they ask each student the same."""
        asking = [
            {key: "".join(value.split()) for key, value in entry.items() if key not in PRESENTATION}
            for entry in self.entries
        ]
        parts = [self.seed, asking] if self.version == 1 else [self.seed, asking, self.version]
        return sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:16]


def marks_of(entry: Entry) -> float:
    return float(entry.get("marks", 1))


def options_of(entry: Entry) -> dict[str, str]:
    return {key: value for key, value in entry.items() if key not in (*_SUBJECTS, *PRESENTATION, "n", "ask")}


@contextmanager
def blaming(source: str, *path: str | int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if str(error).startswith("Line "):
            raise
        place = f", in exercise {path[1] + 1}" if len(path) > 1 and isinstance(path[1], int) else ""
        raise InputError(f"Line {line_of(source, path)}{place}: {error}") from None


def _as_typed(value: object) -> str:
    if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
        return ", ".join(map(_as_typed, value))
    if not isinstance(value, str | int | float):
        raise InputError("Give a number, a list of numbers, or text in quotes.")
    return "1" * value if isinstance(value, bool) else str(value)


def _refuse_unknown(key: str, known: list[str]) -> None:
    if key not in known:
        near = get_close_matches(key.lower(), known, 1)
        advice = f"Did you mean {near[0]}?" if near else f"The keys here are: {', '.join(known)}."
        raise InputError(f"{quoted(key)} means nothing here. {advice}")


def _options_for(entry: Entry) -> tuple[Option, ...]:
    if "test" in entry:
        return catalogue.find(entry["test"]).options
    if "task" in entry:
        find_task(entry["task"])
        return ()
    if (method := entry.get("method", "auto")) not in METHOD_NAMES:
        raise InputError(f"There is no method {quoted(method)}. The methods are: {', '.join(METHOD_NAMES)}.")
    return catalogue.methods()[method_id(method)].options if "method" in entry else ()


def _check_value(entry: Entry, key: str, options: tuple[Option, ...]) -> None:
    value = entry[key]
    if key == "marks" and not (re.fullmatch(r"\d{1,4}(\.\d{1,2})?", value) and float(value) > 0):
        raise InputError(f"marks must be a number above 0 and below 10,000, such as 2 or 1.5, and not {quoted(value)}.")
    if key == "value" and (value not in TOOLKIT or "method" in entry):
        if re.fullmatch(r"[A-Za-z-]{3,}", value):
            raise InputError(f"Give an expression, or one of these names to have one drawn: {', '.join(TOOLKIT)}.")
        if parse(value).wish != "factor" and "method" in entry:
            raise InputError("With a method, the value must be like factor(8051).")
    if key == "n":
        read_number(value)
    for option in (_ASK, *options):
        if option.name == key:
            option.read(value)


def _entry(source: str, index: int, table: dict[str, Any]) -> Entry:
    entry, written = {}, {}
    for key, value in table.items():
        with blaming(source, "exercise", index, key):
            name = key.replace("-", "_")
            entry[name], written[name] = _as_typed(value), key
            entry[name] = entry[name] if name in ("text", "source") else entry[name].strip()
    subjects = [key for key in _SUBJECTS if key in entry]
    if len(subjects) != 1 and subjects != ["value", "method"]:
        with blaming(source, "exercise", index, *subjects[1:2]):
            raise InputError("An exercise needs exactly one of test, value, method and task.")
    with blaming(source, "exercise", index, subjects[-1]):
        options = _options_for(entry)
    further = ["source"] if "task" in entry else ["ask"] if "value" in entry else ["ask", "n"]
    for name, key in written.items():
        with blaming(source, "exercise", index, key):
            _refuse_unknown(name, [*subjects, *further, "text", "marks", *(option.name for option in options)])
            _check_value(entry, name, options)
    return {key: value for key, value in entry.items() if value.strip() and (key, value) != ("ask", "steps")}


def read_sheet(content: str | bytes) -> Sheet:
    if len(content) > LIMIT:
        raise InputError(f"This is too long for a sheet, which can have {LIMIT:,} characters.")
    source = re.sub(r"\r\n?", "\n", decode_strictly(content) if isinstance(content, bytes) else content).lstrip(
        "\ufeff"
    )
    source = unicodedata.normalize("NFC", source)
    refuse_private_key(source)
    if source.lstrip().startswith("{"):
        raise InputError(f"This is JSON, as a hand-in is. A sheet is TOML, and begins with version = {VERSION}.")
    source, document = parsed(source)
    with blaming(source, "version"):
        if (version := document.get("version", 0)) not in range(1, VERSION + 1) or isinstance(version, bool):
            newer = isinstance(version, int) and version > VERSION
            raise InputError(
                "This sheet is from a newer workbench." if newer else f"A sheet begins with version = {VERSION}."
            )
    top = {}
    for key, value in document.items():
        with blaming(source, key):
            _refuse_unknown(key, ["version", "title", "text", "seed", "exercise"])
            top[key] = "" if key == "exercise" else _as_typed(value)
    tables = document.get("exercise", [])
    with blaming(source, "exercise"):
        if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
            raise InputError("Each exercise begins with [[exercise]], in double brackets.")
        if not 0 < len(tables) <= MOST_EXERCISES:
            raise InputError(f"A sheet has 1 to {MOST_EXERCISES} exercises. Each begins with the line [[exercise]].")
    title = " ".join(top.get("title", "").split()) or "Exercises"
    entries = [_entry(source, index, table) for index, table in enumerate(tables)]
    return Sheet(int(version), source, title, top.get("text", ""), top.get("seed") or title, entries)
