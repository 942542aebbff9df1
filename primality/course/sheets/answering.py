"""An exercise as the sheet itself answers it. That gives the key, and shows whether it can be set at all."""

from dataclasses import dataclass

from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.core.markup import plain
from primality.course.questions.formulas import Values, as_condition, value_for
from primality.course.questions.judging import Names
from primality.course.questions.keys import Found, Key
from primality.course.questions.question import Part, at
from primality.course.sheets.settings import check_setting, subject_of
from primality.course.sheets.variant import Item, Posed
from primality.messages import Prose


@dataclass(frozen=True)
class Answered:
    part: Part
    item: Item
    text: Prose
    """As a student has it on paper, where an earlier answer stays a name."""
    key: Key | None
    solution: Prose
    values: Values
    """Those that it starts from."""


def _refuse_wrong(part: Part, key: Key) -> Quiet[None]:
    if isinstance(key, Found):
        with at(part.index, "example"):
            if fault := (yield from key.fault(key.values)):  # type: ignore[arg-type]
                raise InputError(plain(f"The sheet's own example, {key.shown}, is refused. {fault.text}"))
        with at(part.index, "accept"):
            as_condition(
                (yield from value_for(key.accept, {**key.given, **dict(zip(key.labels, key.values, strict=True))}))
            )
        return
    with at(part.index, "answer"):
        if (yield from key.fault((yield from key.read(key.answer)))):
            raise InputError(f"The sheet's own answer, {key.shown}, is refused. Is the tolerance too small?")


def answered(exercise: Posed) -> Quiet[tuple[Prose, list[Answered], Prose]]:
    """A question's text, its parts and its solution. It raises for anything that a student would stumble on."""
    question = exercise.question
    assert question
    names, parts = Names(question, exercise.values, later=False), []
    with at(None, "text"):
        text = yield from question.texts["text"].filled(exercise.values)
    for part in question.parts:
        item, key, before = next(item for item in exercise.items if item.part is part), None, names.values(part.index)
        if item.setting:
            with at(part.index, subject_of(item.entry)):
                yield from check_setting(item.entry, item.setting)
        elif item.kind == "asked":
            (key,) = yield from names.keys(part)
            yield from _refuse_wrong(part, key)
            names.take_the_answer(part, key)
        filled = {}
        for field, template in part.texts.items():
            with at(part.index, field):
                filled[field] = yield from template.filled(
                    names.values(part.index + 1) if field == "solution" else before
                )
        if part.uses:
            filled["text"] = yield from part.texts["text"].filled(
                {k: v for k, v in before.items() if k not in part.uses}
            )
        parts.append(Answered(part, item, filled["text"], key, filled["solution"], before))
    with at(None, "solution"):
        return text, parts, (yield from question.texts["solution"].filled(names.values()))
