"""A student's sheet as it stands: each part as they see it, and the marks so far."""

from collections.abc import Mapping

from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.course.exercises.exercise import remembered
from primality.course.questions.formulas import Values
from primality.course.questions.prose import Template, span
from primality.course.sheets.marks import rounded, tally
from primality.course.sheets.scoring import ANSWER, Scored, scored, share_of
from primality.course.sheets.sheet import Sheet
from primality.course.sheets.variant import Posed, posed
from primality.course.versions import build
from primality.messages import Answers, Feedback, PartView, Prose, Reached, Standing, Taken, Worded, Worked


def filled(template: Template | None, values: Values, fixed: Values) -> Quiet[Prose]:
    """A student's own earlier answer may leave a value without meaning. Its formula is shown then."""
    try:
        return (yield from template.filled(values)) if template else []
    except InputError:
        assert template
        return (yield from template.filled({name: value for name, value in values.items() if fixed.get(name) == value}))


def _feedback(each: Scored, later: bool) -> Feedback | None:
    tries, judge = each.tries, each.judge
    if tries.remark and (later or not judge):
        return {"kind": "again", "text": tries.remark}
    if later or not judge or not tries.tries:
        return None
    if tries.share:
        return {"kind": "right", "text": "Right, for your earlier answer." if tries.follows_on else "Right."}
    why, working = tries.fault or ("", None)
    if tries.share is None:
        return {"kind": "again", "text": f"Not yet. {why}".strip(), "working": working}
    key = judge.keys[0]
    answer = "" if key.choices else f"{'One answer' if key.labels != ('',) else 'The answer'} is {key.shown}."
    return {
        "kind": "shown",
        "text": f"{'That is not right. ' * bool(tries.fault)}{why} {answer}".strip(),
        "working": working,
    }


def wording_of(exercise: Posed, each: Scored) -> Quiet[Prose]:
    item = each.item
    text = yield from filled(item.part.texts.get("text") if item.part else None, each.values, exercise.values)
    if item.final and item.setting:
        is_first = not any(other.setting is item.setting for other in exercise.items[: exercise.items.index(item)])
        statement = (yield from build(item.setting)).statement
        text = [*text, span("\n" * bool(text) + statement + "\n")] if is_first else []
        text.append(span(f"What is {item.final.text}?"))
    return text


def _view(exercise: Posed, each: Scored, last: Values, later: bool) -> Quiet[PartView]:
    item, judge, tries = each.item, each.judge, each.tries
    texts, key = item.part.texts if item.part else {}, judge and judge.keys[0]
    is_shown = each.done and not later and item.kind != "written"
    after = "solution" if is_shown else "hint" if tries.tries and not later else ""
    return {
        "text": (yield from wording_of(exercise, each)),
        "waits_for": [
            next(i for i, other in enumerate(exercise.items) if other.part and other.part.index == k)
            for k in each.waits_for
        ],
        "labels": [*key.labels] if key else [],
        "choices": [*key.choices] if key else [],
        "instruction": key.instruction if key else "",
        "allowed": judge.allowed if judge else 0,
        "tries": [] if later else tries.tries,
        "right": key.answer if key and key.choices and is_shown else "",
        "feedback": _feedback(each, later),
        "after": (
            yield from filled(texts.get(after), {**last, **each.values} if is_shown else each.values, exercise.values)
        ),
    }


def _answers(each: Scored, later: bool) -> Answers:
    if each.attempt:
        return each.attempt.answers
    return {"tries": {ANSWER: each.tries.tries}} if each.tries.tries and not later else {}


def _worded(sheet: Sheet, exercise: Posed, items: list[Scored], values: Values) -> Quiet[Worded]:
    """A written answer can be changed to the end, so a solution that might hold it is only for the key."""
    if not exercise.question:
        return {"text": sheet.wording(exercise.entry.get("text", "")), "solution": []}
    is_over = not sheet.later and all(each.done and each.item.kind != "written" for each in items)
    texts = exercise.question.texts
    return {
        "text": (yield from texts["text"].filled(exercise.values)),
        "solution": (yield from filled(texts["solution"] if is_over else None, values, exercise.values)),
    }


def _variant(sheet: Sheet, student: str) -> Quiet[list[Posed]]:
    return remembered([sheet.source, student], lambda: posed(sheet, student))


def standing(sheet: Sheet, student: str, work: Mapping[str, Worked]) -> Quiet[Standing]:
    reached: dict[str, Reached] = {}
    worded, shares = [], []
    for exercise in (exercises := (yield from _variant(sheet, student))):
        items, values = yield from scored(exercise, work, sheet.later)
        for each in items:
            reached[each.item.key] = {
                "answers": _answers(each, sheet.later),
                "share": float(each.share),
                "marks": rounded(each.share * each.item.marks),
                "done": each.done,
                "part": (yield from _view(exercise, each, values, sheet.later)) if exercise.has_parts else None,
            }
        worded.append((yield from _worded(sheet, exercise, items, values)))
        shares.append(share_of(items))
    return {"items": reached, "exercises": worded, "tally": tally([each.marks for each in exercises], shares)}


def take_guess(sheet: Sheet, student: str, work: Mapping[str, Worked], key: str, text: str | None) -> Quiet[Taken]:
    """The part's tries with this one, if it counts."""
    exercise = next(
        each for each in (yield from _variant(sheet, student)) if any(item.key == key for item in each.items)
    )
    part = next(each for each in (yield from scored(exercise, work, sheet.later))[0] if each.item.key == key)
    if part.done or not part.judge:
        return {"answers": None, "remark": ""}
    tries = yield from part.judge.replayed([*part.tries.tries, text])
    return {"answers": None if tries.remark else {"tries": {ANSWER: tries.tries}}, "remark": tries.remark}
