"""Tries a sheet on a class of made-up students, before a real one meets its faults."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

from primality.core.errors import InputError
from primality.core.generators import WAITING, Progress, Quiet, Signal, part, relay, silently
from primality.core.markup import plain
from primality.course.exercises.exercise import remembered
from primality.course.questions.drawing import MOST_DRAWS
from primality.course.questions.formulas import Values, value_for
from primality.course.questions.keys import Found, Key, Number, Numbers
from primality.course.questions.prose import Template
from primality.course.questions.question import letter
from primality.course.sheets.answering import Answered, answered
from primality.course.sheets.entries import task_of
from primality.course.sheets.settings import check_setting, subject_of
from primality.course.sheets.sheet import Sheet, blaming
from primality.course.sheets.variant import Posed, posed
from primality.messages import Tried
from primality.reading.functions import Value
from primality.reading.logic import as_list

CLASS = 100
_SAMPLES = ("sample", "another", "a third")
_FEWEST = 10
_MOST_TICKS = 15_000
"""A heavy exercise is tried on fewer students."""
_RARE = MOST_DRAWS // 100
_LEAST_WRITTEN = 10
"""A smaller number in the teacher's own words is more likely an exponent or a base than an answer."""


def _checked(sheet: Sheet, index: int, exercise: Posed) -> Quiet[list[Answered]]:
    with blaming(sheet.source, "exercise", index, subject_of(exercise.entry)):
        if exercise.question:
            return (yield from answered(exercise))[1]
        if setting := exercise.items[0].setting:
            yield from check_setting(exercise.entry, setting)
        return []


def check(sheet: Sheet) -> Quiet[None]:
    """Some options fit one n and not another, so a few variants are tried."""
    for index, entry in enumerate(sheet.entries):
        with blaming(sheet.source, "exercise", index, subject_of(entry)):
            if "factors" in entry and "n" not in entry:
                raise InputError("Factors belong to one number, so give n too.")
    for student in _SAMPLES:
        for index, exercise in enumerate((yield from posed(sheet, student))):
            yield from _checked(sheet, index, exercise)


def _on_show(template: Template, values: Values) -> Quiet[list[Value]]:
    words = re.sub(r"\{\{[^{}]+\}\}", " ", " ".join(each["text"] for each in template.spans))
    shown: list[Value] = [
        k for k in map(int, re.findall(r"(?<![\d.])\d{1,400}(?!\.?\d)", words)) if k >= _LEAST_WRITTEN
    ]
    for formula in template.formulas.values():
        if all(name in values for name in formula.names):
            shown.append((yield from value_for(formula, values)))
    return shown


def _is_visible(key: Key | None, shown: list[Value]) -> Quiet[bool]:
    """A list on show is taken to be one that the student chooses from."""
    if isinstance(key, Numbers):
        return bool(key.items) and any({*as_list(each)} == {*key.items} for each in shown)
    if isinstance(key, Number):
        return key.value in shown
    for each in {*shown} if isinstance(key, Found) and len(key.labels) == 1 else ():
        try:
            if key and type(each) is int and not (yield from key.fault((each,))):
                return True
        except InputError:
            continue
    return False


def _visible_in(exercise: Posed, parts: list[Answered]) -> Quiet[list[int]]:
    """A part that waits for an answer is not on show until that is given."""
    if not exercise.question:
        return []
    shown = yield from _on_show(exercise.question.texts["text"], exercise.values)
    for each in (each for each in parts if not each.part.uses):
        shown += yield from _on_show(each.part.texts["text"], each.values)
        shown += [int(n)] if (n := each.item.entry.get("n", "")).isdigit() and len(n) < 400 else []
    visible = []
    for each in parts:
        own = (yield from _on_show(each.part.texts["text"], each.values)) if each.part.uses else []
        visible += [each.part.index] * (yield from _is_visible(each.key, shown + own))
    return visible


def _of(students: list[str], count: int) -> str:
    return f"{len(students)} of {count} students, such as “{students[0]}”"


@dataclass
class _Class:
    count: int = 0
    ticks: int = 0
    draws: int = 0
    variants: set[tuple[str, ...]] = field(default_factory=set)
    failed: list[tuple[str, str]] = field(default_factory=list)
    dropped: str = ""
    visible: defaultdict[int, list[str]] = field(default_factory=lambda: defaultdict(list))

    def counted(self, signal: Signal) -> Signal:
        self.ticks += signal is not WAITING
        return signal

    def take(self, sheet: Sheet, index: int, student: str) -> Quiet[None]:
        self.count += 1
        try:
            (exercise,) = yield from posed(sheet, student, [index])
            self.variants.add(tuple(item.key for item in exercise.items))
            for place in (yield from _visible_in(exercise, (yield from _checked(sheet, index, exercise)))):
                self.visible[place].append(student)
        except InputError as error:
            self.failed.append((student, re.sub(r"\ALine \d+, in exercise \d+:? ", "", str(error))))
            return
        if drawn := exercise.drawn:
            self.draws += drawn.draws
            self.dropped = f"{drawn.failure.mistake['field']}: {drawn.failure}" if drawn.failure else self.dropped

    def warnings(self, has_parts: bool) -> Iterator[str]:
        for place, students in self.visible.items():
            which = f" to {letter(place)}" * has_parts
            yield f"The answer{which} can be seen in the text, for {_of(students, self.count)}."
        if (usual := self.draws // max(1, self.count - len(self.failed))) > _RARE:
            yield f"The condition is rarely met: about once in {usual:,} draws. A student gets {MOST_DRAWS:,}."
        if self.dropped:
            yield plain(f"Some draws were made again, because a variable had no value. {self.dropped}")


def _tried(sheet: Sheet, index: int) -> Quiet[Tried]:
    tried = _Class()
    while (
        not task_of(sheet.entries[index], sheet.version)
        and tried.count < CLASS
        and (tried.count < _FEWEST or tried.ticks < _MOST_TICKS)
    ):
        yield from relay(silently(tried.take(sheet, index, f"Student {tried.count + 1}")), tried.counted)
        yield Progress(tried.count / CLASS)
    students = [student for student, _ in tried.failed]
    failure = f"It fails for {_of(students, tried.count)}. {tried.failed[0][1]}" if students else ""
    warnings = [*tried.warnings(len(sheet.written(index)["parts"]) > 1)]
    return {"students": tried.count, "different": len(tried.variants), "failure": failure, "warnings": warnings}


def trial(sheet: Sheet) -> Quiet[list[Tried]]:
    """The builder asks after each edit, so what is known of an unchanged exercise is kept."""
    found, count = [], len(sheet.entries)
    for index in range(count):
        written = [
            each for each in map(sheet.written, range(index + 1)) if each["lets"] == sheet.written(index)["lets"]
        ]
        known = ["trial", sheet.version, sheet.seed, sheet.later, written if index in sheet.questions else written[-1]]
        found.append(
            (yield from part(remembered(known, partial(_tried, sheet, index)), index / count, (index + 1) / count))
        )
    return found
