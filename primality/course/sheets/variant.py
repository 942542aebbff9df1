"""One student's variant of a sheet."""

import json
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from hashlib import sha256
from typing import Literal

from primality.asking.dice import Dice
from primality.asking.script import Prompt
from primality.core.generators import Quiet
from primality.course.check.description import describe_task, task_for
from primality.course.exercises.exercise import remembered
from primality.course.questions.drawing import Drawn, draw
from primality.course.questions.question import Part, Question, at
from primality.course.sheets.entries import Entry, task_of
from primality.course.sheets.names import identity
from primality.course.sheets.settings import entry_for, setting_for, subject_of, title_of
from primality.course.sheets.sheet import Sheet, asking, blaming
from primality.course.versions import build
from primality.messages import SetExercise, SetPart, Setting, SheetEntry, TaskName, Typed
from primality.reading.functions import Value


@dataclass(frozen=True)
class Item:
    """What has answers of its own: a built-in exercise, a coding task, or one part of a question."""

    key: str
    kind: Literal["steps", "code", "asked", "written"]
    marks: Fraction
    entry: Entry
    setting: Setting | None = None
    part: Part | None = None
    final: Prompt | None = None
    """With no feedback, each final question of a built-in exercise is an item."""
    tries: int | None = None


@dataclass(frozen=True)
class Posed:
    """An exercise with one student's numbers."""

    key: str
    title: str
    marks: float
    entry: Entry
    items: list[Item]
    question: Question | None = None
    drawn: Drawn | None = None
    task: TaskName | None = None

    @property
    def has_parts(self) -> bool:
        return bool(self.question or self.items[0].final)

    @property
    def values(self) -> dict[str, Value]:
        return self.drawn.values if self.drawn else {}

    @property
    def described(self) -> SetExercise:
        parts: list[SetPart] = [
            {
                "key": item.key,
                "kind": item.kind,
                "marks": float(item.marks),
                "setting": None if item.final else item.setting,
            }
            for item in self.items
        ]
        return {
            "key": self.key,
            "title": self.title,
            "marks": self.marks,
            "setting": None if self.has_parts else self.items[0].setting,
            "task": describe_task(self.task) if self.task else None,
            "source": self.entry.get("source", ""),
            "parts": parts if self.has_parts else [],
        }


def _digest(asked: object) -> str:
    """Students' saved work is found by this, so it must stay the same in every release."""
    return sha256(json.dumps(asked, sort_keys=True).encode()).hexdigest()[:8]


def _as_data(value: Value) -> object:
    if isinstance(value, tuple):
        return [*map(_as_data, value)]
    return f"{value:.10g}" if isinstance(value, float) else f"{value:x}"


class _Poser:
    """An exercise's case does not depend on its place, so a teacher can add others around it."""

    def __init__(self, sheet: Sheet, student: str) -> None:
        self.sheet, self.name = sheet, identity(student, sheet.version)
        self.earlier, self.keys = Counter[str](), Counter[str]()
        self.cases: list[Typed] = []

    def key(self, asked: object) -> str:
        self.keys[digest := _digest(asked)] += 1
        return digest + "+" * (self.keys[digest] - 1)

    def seed(self, index: int) -> tuple[str, ...]:
        entry = self.sheet.entries[index]
        subject = " ".join(f"{key} {entry[key]}" for key in ("test", "method", "value") if key in entry)
        if question := self.sheet.questions.get(index):
            subject = " ".join(f"{name}={''.join(formula.split())}" for name, formula in question.written["lets"])
        self.earlier[subject] += 1
        return self.sheet.seed, self.name, subject, str(self.earlier[subject])

    def built_in(
        self, entry: Entry, dice: Dice, marks: Fraction, tries: int | None, part: Part | None
    ) -> Quiet[list[Item]]:
        """Two exercises of one kind get different cases where they can."""
        sheet = self.sheet
        for _ in range(10):
            setting = yield from setting_for(entry | ({"ask": "answer"} if sheet.later else {}), dice, sheet.version)
            if setting["case"] not in self.cases:
                self.cases.append(setting["case"])
                break
        asked = [setting["case"], setting["final_only"], setting.get("version")]
        if not sheet.later:
            return [
                Item(self.key(asked), "steps", marks, entry, {**setting, "tries": tries} if tries else setting, part)
            ]
        finals = (yield from build(setting)).questions
        return [
            Item(self.key([*asked, final.key]), "asked", marks / len(finals), entry, setting, part, final)
            for final in finals
        ]

    def of_question(self, question: Question, seed: tuple[str, ...], marks: float) -> Quiet[Posed]:
        fields = question.written["fields"]
        drawn = yield from remembered([seed, fields.get("require")], lambda: draw(question, Dice(*seed)))
        values, items = _digest({name: _as_data(value) for name, value in drawn.values.items()}), []
        for part in question.parts:
            tries = part.tries or int(fields.get("tries", 0)) or self.sheet.tries
            if part.kind == "method":
                entry = yield from entry_for(part, drawn.values)
                with at(part.index, subject_of(entry)):
                    items += yield from self.built_in(entry, Dice(*seed, str(part.index)), part.marks, tries, part)
            else:
                key = self.key([values, asking({name: text for name, text in part.fields.items() if name != "tries"})])
                kind: Literal["written", "asked"] = "written" if part.kind == "written" else "asked"
                items.append(Item(key, kind, part.marks, part.fields, part=part, tries=tries))
        return Posed(values, fields.get("title", "A question"), marks, fields, items, question, drawn)

    def pose(self, index: int, seed: tuple[str, ...]) -> Quiet[Posed]:
        sheet, entry, marks = self.sheet, self.sheet.entries[index], self.sheet.marks(index)
        if question := sheet.questions.get(index):
            return (yield from self.of_question(question, seed, marks))
        worth = Fraction(entry.get("marks", "1"))
        if task := task_of(entry, sheet.version):
            item = Item(self.key(task["id"] or asking(entry)), "code", worth, entry)
            return Posed(item.key, entry.get("title") or task_for(task).title, marks, entry, [item], task=task)
        items = yield from self.built_in(entry, Dice(*seed), worth, int(entry.get("tries", 0)) or sheet.tries, None)
        return Posed(items[0].key, entry.get("title") or title_of(entry), marks, entry, items)


def posed(sheet: Sheet, student: str, only: Iterable[int] | None = None) -> Quiet[list[Posed]]:
    poser = _Poser(sheet, student)
    seeds, exercises = [*map(poser.seed, range(len(sheet.entries)))], []
    for index in range(len(seeds)) if only is None else only:
        with blaming(sheet.source, "exercise", index, subject_of(sheet.entries[index])):
            exercises.append((yield from poser.pose(index, seeds[index])))
    return exercises


def pose_alone(question: Question, student: str, later: bool) -> Quiet[tuple[Sheet, Posed]]:
    """A question that is being written. Its mistakes name their fields, and no line."""
    sheet = Sheet(2, "", "", "", "", [question.written["fields"]], {0: question}, later)
    poser = _Poser(sheet, student)
    return sheet, (yield from poser.pose(0, poser.seed(0)))


def variant(sheet: Sheet, student: str) -> Quiet[list[SetExercise]]:
    return [each.described for each in (yield from posed(sheet, student))]


def describe(sheet: Sheet, exercises: list[SetExercise], student: str) -> SheetEntry:
    return {
        "id": sheet.id,
        "version": sheet.version,
        "source": sheet.source,
        "title": sheet.title,
        "text": sheet.text,
        "wording": sheet.wording(sheet.text),
        "seed": sheet.seed,
        "later": sheet.later,
        "tries": sheet.tries,
        "entries": [*map(sheet.written, range(len(sheet.entries)))],
        "student": student and identity(student, sheet.version),
        "exercises": exercises,
    }
