"""Reads the file in which a student hands in their answers. The page writes it."""

import json
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, cast

from primality.core.errors import InputError, quoted
from primality.course.sheets.names import identity
from primality.course.sheets.sheet import VERSION, Sheet
from primality.messages import SavedAnswer
from primality.reading.text import decode_strictly

FORMAT = "primality-hand-in"
LIMIT = 1_000_000


@dataclass(frozen=True)
class HandIn:
    student: str
    saved: datetime
    answers: list[dict[str, Any]]
    """For each exercise: its `Answers`, its `parts`, or its `source`. Its `score` is never taken on trust."""


def _are_tries(tries: object) -> bool:
    return isinstance(tries, list) and all(text is None or isinstance(text, str) for text in tries)


def _is_answer(answer: object) -> bool:
    if not isinstance(answer, dict):
        return False
    tries = answer.get("tries", {})
    texts = isinstance(tries, dict) and all(map(_are_tries, (answer.get("guesses", []), *tries.values())))
    return texts and isinstance(answer.get("source", ""), str)


def _has_sound_parts(answer: dict[str, Any]) -> bool:
    parts = answer.get("parts", [])
    return isinstance(parts, list) and all(_is_answer(each) and isinstance(each.get("text", ""), str) for each in parts)


def claimed(answer: dict[str, Any]) -> float | None:
    score = answer.get("score")
    return score if isinstance(score, int | float) and 0 <= score <= 1 else None


def to_go_on(answer: dict[str, Any]) -> SavedAnswer:
    """The fields that the student's own page takes back, as far as they make sense."""
    kinds = {"guesses": list, "tries": dict, "asked": str, "source": str, "draft": str, "text": str}
    fields = {name: answer[name] for name, kind in kinds.items() if isinstance(answer.get(name), kind)}
    if isinstance(parts := answer.get("parts"), list):
        fields["parts"] = [to_go_on({**each, "parts": None}) for each in parts if isinstance(each, dict)]
    return cast(SavedAnswer, fields if claimed(answer) is None else fields | {"score": answer["score"]})


def _time(text: object) -> datetime:
    try:
        moment = datetime.fromisoformat(str(text))
        return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    except (ValueError, OverflowError):
        raise InputError("It is damaged: the time at which it was saved cannot be read.") from None


def read_hand_in(content: bytes, sheet: Sheet) -> HandIn:
    if len(content) > LIMIT:
        raise InputError("It is too large to be a hand-in.")
    try:
        document = json.loads(decode_strictly(content))
    except (ValueError, RecursionError):
        ours = FORMAT.encode() in content
        raise InputError("It is damaged or cut short." if ours else "It is no hand-in.") from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError("It is no hand-in.")
    if (version := document.get("version")) not in range(1, VERSION + 1):
        newer = isinstance(version, int) and version > VERSION
        raise InputError("It is from a newer workbench." if newer else "It is damaged: it has no version.")
    if document.get("sheet") != sheet.id:
        if (title := str(document.get("title"))) == sheet.title and version != sheet.version:
            raise InputError(f"It is for version {version} of this sheet. Mark it with the file that was handed out.")
        if title == sheet.title:
            raise InputError(
                "It is for another sheet with the same title. Have the exercises changed since it was set?"
            )
        raise InputError(f"It is for another sheet, {quoted(title, 60)}.")
    if version != sheet.version:
        raise InputError("It is damaged: its version is not that of its sheet.")
    student, answers = document.get("student"), document.get("answers")
    if not isinstance(student, str):
        raise InputError("It is damaged: it names no student.")
    who = identity(student, sheet.version)
    if not isinstance(answers, list) or len(answers) != len(sheet.entries) or not all(map(_is_answer, answers)):
        raise InputError("It is damaged: its answers cannot be read.")
    if version > 1 and not all(map(_has_sound_parts, answers)):
        raise InputError("It is damaged: the answers to a question's parts cannot be read.")
    name = " ".join("".join(c if c.isprintable() else " " for c in student).split())
    return HandIn(
        name if name and identity(name, sheet.version) == who else student, _time(document.get("saved")), answers
    )
