"""Reads a sheet's file, which is TOML. A mistake is named with its line."""

import json
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache, partial
from hashlib import sha256
from typing import Any

from primality.core.errors import InputError, refuse_private_key
from primality.course.questions.prose import as_it_stands, read_template
from primality.course.questions.question import (
    OF_A_PART,
    OF_A_QUESTION,
    FieldError,
    Question,
    letter,
    read_question,
    read_tries,
)
from primality.course.sheets.entries import (
    PRESENTATION,
    Entry,
    check_entry,
    check_own_task,
    check_part,
    check_wording,
    refuse_unknown,
)
from primality.course.sheets.toml import Path, line_of, parsed
from primality.messages import Mistake, Prose, WrittenExercise
from primality.reading.options import Option
from primality.reading.text import decode_strictly

VERSION = 2
LIMIT = 200_000
MOST_EXERCISES = 50

_FEEDBACK = Option("feedback", "feedback", "", "choice", "now", choices=("now", "later"))
_OF_ANY_KIND = {key for keys in OF_A_PART.values() for key in keys}
_ONLY_IN_QUESTIONS = {"let", "require", "part", *_OF_ANY_KIND} - {"text", "marks", "tries"}


def asking(fields: Entry) -> Entry:
    """What is asked, less the wording."""
    kept = {key: "".join(value.split()) for key, value in fields.items() if key not in PRESENTATION}
    return kept | ({"choices": str(len(fields["choices"].splitlines()))} if "choices" in fields else {})


@dataclass(frozen=True)
class Sheet:
    version: int
    source: str
    title: str
    text: str
    seed: str
    """With a student's name it draws the variant."""
    entries: list[Entry]
    questions: dict[int, Question] = field(default_factory=dict)
    """By the places of their entries, which hold only what is in no part."""
    later: bool = False
    """Nothing is checked or shown until it is marked."""
    tries: int | None = None

    @property
    def id(self) -> str:
        """The same for two sheets if they ask each student the same."""
        exercises: list[object] = [*map(asking, self.entries)]
        for index, question in self.questions.items():
            lets = [[name, "".join(formula.split())] for name, formula in question.written["lets"]]
            exercises[index] = [exercises[index], lets, [*map(asking, question.written["parts"])]]
        parts = [self.seed, exercises] if self.version == 1 else [self.seed, exercises, self.version]
        rules = [self.later, self.tries] if self.later or self.tries else []
        return sha256(json.dumps([*parts, *rules], sort_keys=True).encode()).hexdigest()[:16]

    def marks(self, index: int) -> float:
        return float(self.questions[index].marks if index in self.questions else self.entries[index].get("marks", 1))

    def written(self, index: int) -> WrittenExercise:
        question = self.questions.get(index)
        return question.written if question else {"fields": self.entries[index], "lets": [], "parts": []}

    def wording(self, text: str) -> Prose:
        """For a text with no values in it. Version 1 has no markup but x^{2}."""
        return as_it_stands(text) if self.version == 1 else read_template(text).spans


class SheetError(InputError):
    """Its message begins with the line."""


def _blamed(source: str, paths: list[Path], error: object, part: int | None = None) -> SheetError:
    """The first of the paths that the file has gives the line."""
    place = f", in exercise {paths[0][1] + 1}" if len(paths[0]) > 1 and isinstance(paths[0][1], int) else ""
    line = next(filter(None, (line_of(source, path) for path in paths)), 1)
    return SheetError(f"Line {line}{place}{'' if part is None else f' {letter(part)}'}: {error}")


def blamed(source: str, index: int, mistake: Mistake) -> SheetError:
    """A question with one part may give that part's keys itself."""
    exercise, part = ("exercise", index), mistake["part"]
    has_tables = part is not None and line_of(source, (*exercise, "part", part))
    table: Path = (*exercise, "part", part or 0) if has_tables else exercise
    keys = mistake["field"].split(".", 1)
    paths = [(*table, *keys), (*table, mistake["field"].replace("_", "-")), table]
    return _blamed(source, paths, mistake["message"], part if has_tables else None)


@contextmanager
def blaming(source: str, *path: str | int) -> Iterator[None]:
    try:
        yield
    except SheetError:
        raise
    except InputError as error:
        if isinstance(error, FieldError) and isinstance(index := path[1], int):
            raise blamed(source, index, error.mistake) from None
        spelt = tuple(key.replace("_", "-") if isinstance(key, str) else key for key in path)
        raise _blamed(source, [path, spelt, path[:2]], error) from None


def _as_typed(value: object, separator: str = ", ") -> str:
    if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
        return separator.join(" ".join(_as_typed(item).split()) for item in value)
    if not isinstance(value, str | int | float):
        raise InputError("Give a number, a list of numbers, or text in quotes.")
    return "1" * value if isinstance(value, bool) else str(value)


def _as_formula(value: object) -> str:
    """TOML's own lists and truths are written in our language."""
    if isinstance(value, list):
        return f"[{', '.join(map(_as_formula, value))}]"
    return ("0 == 0" if value else "0 == 1") if isinstance(value, bool) else _as_typed(value)


def _as_cases(value: object) -> str:
    """One family on each line. A table gives their titles, and a list of texts their formulas."""
    if isinstance(value, dict):
        return "\n".join(" ".join(f"{title}: {_as_formula(each)}".split()) for title, each in value.items())
    is_texts = isinstance(value, list) and any(isinstance(each, str) for each in value)
    return "\n".join(map(_as_formula, value)) if is_texts and isinstance(value, list) else _as_formula(value)


def _fields(source: str, path: Path, table: dict[str, Any]) -> Entry:
    fields = {}
    for key, value in table.items():
        with blaming(source, *path, key):
            name = key.replace("-", "_")
            special = {"answer": _as_formula, "example": _as_formula, "cases": _as_cases}.get(name)
            text = special(value) if special else _as_typed(value, "\n" if name == "choices" else ", ")
            fields[name] = text if name in ("text", "source") else text.strip()
    return fields


def _given(fields: Entry) -> Entry:
    return {key: value for key, value in fields.items() if value.strip() and (key, value) != ("ask", "steps")}


def _entry(source: str, index: int, table: dict[str, Any], version: int) -> Entry:
    entry, noting = _fields(source, ("exercise", index), table), partial(blaming, source, "exercise", index)
    if version > 1 and entry.keys() & {"function", "cases"}:
        check_own_task({"function": ""} | entry, noting)
    else:
        check_entry(entry, ["title", "tries"] * (version > 1), noting)
    if version > 1:
        check_wording(entry, noting)
    return _given(entry)


def _written(source: str, index: int, table: dict[str, Any]) -> WrittenExercise:
    path, lets, tables = ("exercise", index), table.get("let", {}), table.get("part", [])
    with blaming(source, *path, "let"):
        if not isinstance(lets, dict):
            raise InputError('A variable is written as in let.p = "randomprime(100, 999)".')
        formulas = [(name, _as_formula(value).strip()) for name, value in lets.items()]
    with blaming(source, *path, "part"):
        if not isinstance(tables, list) or not all(isinstance(each, dict) for each in tables):
            raise InputError("Each part begins with [[exercise.part]], in double brackets.")
    fields = _given(_fields(source, path, {key: value for key, value in table.items() if key not in ("let", "part")}))
    parts = [_given(_fields(source, (*path, "part", i), each)) for i, each in enumerate(tables)]
    own = {
        key: value
        for key, value in fields.items()
        if key not in OF_A_QUESTION or (key in ("marks", "tries") and not parts)
    }
    for key in own if parts else ():
        with blaming(source, *path, key):
            if key in _OF_ANY_KIND:
                raise InputError(f"This exercise has parts, so {key} goes into one of them.")
            refuse_unknown(key, [*OF_A_QUESTION])
    return {
        "fields": {key: value for key, value in fields.items() if key not in own},
        "lets": formulas,
        "parts": parts or [own],
    }


def _question(source: str, index: int, table: dict[str, Any]) -> Question:
    question = read_question(_written(source, index, table), check_part)
    if question.mistakes:
        raise blamed(source, index, question.mistakes[0])
    return question


def _top(source: str, document: dict[str, Any]) -> tuple[int, Entry]:
    with blaming(source, "version"):
        if (version := document.get("version", 0)) not in range(1, VERSION + 1) or isinstance(version, bool):
            newer = isinstance(version, int) and version > VERSION
            raise InputError(
                "This sheet is from a newer workbench." if newer else f"A sheet begins with version = {VERSION}."
            )
    top, checks = {}, {"text": read_template, "feedback": _FEEDBACK.read, "tries": read_tries} if version > 1 else {}
    for key, value in document.items():
        with blaming(source, key):
            refuse_unknown(key, [*dict.fromkeys(["version", "title", "text", "seed", "exercise", *checks])])
            top[key] = "" if key == "exercise" else _as_typed(value)
            if key in checks:
                checks[key](top[key])  # type: ignore[operator]
    return int(version), top


@lru_cache(maxsize=4)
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
    version, top = _top(source, document)
    tables = document.get("exercise", [])
    with blaming(source, "exercise"):
        if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
            raise InputError("Each exercise begins with [[exercise]], in double brackets.")
        if not 0 < len(tables) <= MOST_EXERCISES:
            raise InputError(f"A sheet has 1 to {MOST_EXERCISES} exercises. Each begins with the line [[exercise]].")
    entries, questions = [], {}
    for index, table in enumerate(tables):
        if "function" in table or not (own := [key for key in table if key in _ONLY_IN_QUESTIONS]):
            entries.append(_entry(source, index, table, version))
            continue
        with blaming(source, "exercise", index, own[0]):
            if version == 1:
                raise InputError(f"A question of your own, with {own[0]}, needs version = {VERSION} in the first line.")
        questions[index] = _question(source, index, table)
        entries.append(questions[index].written["fields"])
    title, later = " ".join(top.get("title", "").split()) or "Exercises", top.get("feedback", "").strip() == "later"
    tries = read_tries(top["tries"]) if "tries" in top else None
    return Sheet(
        version, source, title, top.get("text", ""), top.get("seed") or title, entries, questions, later, tries
    )
