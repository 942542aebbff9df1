"""The hand-ins among a class's files, each worked out afresh from its answers. Nothing here depends on the teacher."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from fractions import Fraction
from hashlib import sha256
from typing import Any, cast

from primality.core.errors import InputError, NotLoadedError
from primality.core.generators import TICK, Progress, Quiet, silently
from primality.course.marking.archives import Source, files_in
from primality.course.marking.senders import Sender, senders_of
from primality.course.marking.slips import Slip, slips_in
from primality.course.questions.formulas import Values
from primality.course.questions.question import letter
from primality.course.sheets.hand_in import claimed, read_hand_in
from primality.course.sheets.scoring import Scored, scored
from primality.course.sheets.sheet import Sheet
from primality.course.sheets.variant import Posed, posed
from primality.course.versions import attempt_at, build
from primality.messages import Answers, HandedProgram, Unmarked, Worked

_START = 500
"""So much of a file is enough to tell who sent it."""


@dataclass(frozen=True, slots=True)
class Answered:
    """A student's answer to one part, or to an exercise that has no parts."""

    name: str
    """Such as 2 or 3(b)."""
    marks: Fraction
    share: Fraction
    fingerprint: str
    slips: tuple[Slip, ...] = ()
    text: str = ""
    """For the teacher to mark."""
    program: HandedProgram | None = None
    claimed: float | None = None


@dataclass(frozen=True, slots=True)
class Handed:
    file: str
    content: bytes
    typed: str
    """The name that drew its numbers."""
    saved: datetime
    exercises: list[list[Answered]]
    differing: list[int]
    """The exercises in which it answers other questions than the sheet has for that name."""
    sender: Sender | None = None

    @property
    def fingerprint(self) -> str:
        return _fingerprint([each.fingerprint for parts in self.exercises for each in parts])


@dataclass
class Pile:
    sheet: Sheet
    handed: list[Handed] = field(default_factory=list)
    unmarked: list[Unmarked] = field(default_factory=list)
    senders: list[Sender] = field(default_factory=list)
    """Of any file, be it a hand-in or not."""
    titles: list[str] = field(default_factory=list)


def _fingerprint(data: object) -> str:
    """A teacher's saved marking holds these, so they must stay the same in every release."""
    return sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:20]


def given_in(exercise: Posed, answer: dict[str, Any]) -> list[dict[str, Any]]:
    """One answer for each of the exercise's items."""
    given = answer.get("parts", []) if exercise.has_parts else [answer]
    return [*given, *[{}] * len(exercise.items)][: len(exercise.items)]


def rescored(exercise: Posed, answer: dict[str, Any], later: bool) -> Quiet[tuple[list[Scored], Values]]:
    work: dict[str, Worked] = {
        item.key: {"tried": [cast(Answers, given)], "text": given.get("text", "") * exercise.has_parts, "least": 0}
        for item, given in zip(exercise.items, given_in(exercise, answer), strict=True)
    }
    return scored(exercise, work, later)


def _answered(number: int, exercise: Posed, answer: dict[str, Any], later: bool) -> Quiet[list[Answered]]:
    items, found = (yield from rescored(exercise, answer, later))[0], []
    for place, (each, given) in enumerate(zip(items, given_in(exercise, answer), strict=True)):
        part, item, source = letter(place) * (len(items) > 1), each.item, given.get("source", "")
        text = given["text"] if item.kind == "written" and each.done else ""
        program: HandedProgram | None = None
        if exercise.task and source.strip():
            program = {"key": _fingerprint([exercise.task, source]), "task": exercise.task, "source": source}
        tries = [turn.tries for turn in each.attempt.turns] if each.attempt else each.tries.tries
        fingerprint, slips = _fingerprint([item.key, tries, text, source]), tuple(slips_in(each, part))
        found.append(
            Answered(f"{number}{part}", item.marks, each.share, fingerprint, slips, text, program, claimed(given))
        )
    return found


def _was_asked_otherwise(exercise: Posed, answer: dict[str, Any]) -> Quiet[bool]:
    if exercise.has_parts:
        is_begun = any(each.get("tries") or each.get("text") for each in answer.get("parts", []))
        return is_begun and answer.get("asked") != exercise.key
    setting = exercise.items[0].setting
    return setting is not None and attempt_at((yield from build(setting)), cast(Answers, answer)).was_asked_otherwise


def _handed(pile: Pile, file: str, content: bytes) -> Quiet[Handed]:
    hand_in, exercises, differing = read_hand_in(content, pile.sheet), [], []
    try:
        variant = yield from posed(pile.sheet, hand_in.student)
        for number, (exercise, answer) in enumerate(zip(variant, hand_in.answers, strict=True), 1):
            exercises.append((yield from _answered(number, exercise, answer, pile.sheet.later)))
            differing += [number] * (yield from _was_asked_otherwise(exercise, answer))
    except InputError as error:
        raise InputError(f"Its variant could not be worked out. {error}") from None
    except NotLoadedError:
        raise
    except Exception as error:  # whatever one file does, the rest of the class is marked
        raise InputError(f"Something in it could not be marked ({type(error).__name__}).") from None
    pile.titles = [exercise.title for exercise in variant]
    return Handed(file, content, hand_in.student, hand_in.saved, exercises, differing)


def read_pile(sheet: Sheet, files: Iterable[tuple[str, Source]]) -> Quiet[Pile]:
    pile, starts, waiting = Pile(sheet), dict[str, bytes](), list[tuple[str, bytes]]()
    for path, content in (found for file in files for found in files_in(*file)):
        yield TICK
        starts[path] = b"" if isinstance(content, InputError) else content[:_START]
        try:
            if isinstance(content, InputError):
                raise content
            read_hand_in(content, sheet)
            waiting.append((path, content))
        except InputError as error:
            pile.unmarked.append({"file": path, "why": str(error)})
    senders = senders_of(starts)
    pile.senders = [*senders.values()]
    pile.unmarked = [each for each in pile.unmarked if not ((by := senders.get(each["file"])) and by.is_receipt)]
    for done, (path, content) in enumerate(waiting):
        yield Progress(done / len(waiting))
        try:
            pile.handed.append(replace((yield from silently(_handed(pile, path, content))), sender=senders.get(path)))
        except InputError as error:
            pile.unmarked.append({"file": path, "why": str(error)})
    return pile
