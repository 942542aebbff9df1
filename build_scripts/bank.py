"""The bank of questions that the builder offers. They are the lessons' problems."""

import json

from build_scripts.environment import WEB
from primality.core.generators import finish
from primality.course.questions.prose import span
from primality.course.sheets.answering import answered
from primality.course.sheets.settings import title_of
from primality.course.sheets.sheet import Sheet, read_sheet
from primality.course.sheets.variant import Posed, posed
from primality.messages import Banked, Topic


def sheets() -> list[Sheet]:
    return [read_sheet(file.read_bytes()) for file in sorted((WEB / "lessons").glob("*-problems.toml"))]


def _banked(sheet: Sheet, index: int, exercise: Posed) -> Banked:
    text, (first, *_), _ = finish(answered(exercise))
    asked = [span(f"{title_of(first.item.entry)}, step by step.")] if first.item.setting else first.text
    return {"question": sheet.written(index), "sample": [*text, span(" "), *asked]}


def as_json() -> bytes:
    topics: list[Topic] = [
        {
            "title": sheet.title,
            "questions": [_banked(sheet, *each) for each in enumerate(finish(posed(sheet, "a student")))],
        }
        for sheet in sheets()
    ]
    return json.dumps(topics).encode()
