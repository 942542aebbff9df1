"""One student's work, laid out to be read: their numbers, their tries, their code, and the marks for each."""

from collections.abc import Iterator
from typing import Any

from primality.core.generators import Quiet
from primality.course.check.description import describe_task
from primality.course.marking.marking import Marking
from primality.course.marking.pile import Answered, given_in, rescored
from primality.course.marking.slips import as_given
from primality.course.marking.students import Student
from primality.course.questions.formulas import Values
from primality.course.questions.prose import span
from primality.course.sheets.hand_in import read_hand_in
from primality.course.sheets.scoring import Scored
from primality.course.sheets.standing import filled, wording_of
from primality.course.sheets.variant import Posed, posed
from primality.messages import Prose, Script, ScriptExercise, ScriptPart
from primality.reading.notation import shown
from primality.reports.blocks import Block, paragraph, table

_LONGEST_TRY = 200


def _tries(texts: list[str | None]) -> str:
    return ", then ".join("“Show me”" if each is None else each[:_LONGEST_TRY] for each in texts) or "nothing"


def _work(each: Scored, given: dict[str, Any]) -> Iterator[Block]:
    if attempt := each.attempt:
        yield paragraph(attempt.exercise.statement)
        rows = (
            [turn.question.text, _tries(turn.tries), turn.question.form.shown, f"{turn.points or 0:g}"]
            for turn in attempt.turns
        )
        yield table("", ["What is", "Given", "Answer", "Points"], rows, shown=len(attempt.turns))
    elif each.judge:
        key, tries = each.judge.keys[0], each.tries
        texts = [text and as_given(key, text) for text in tries.tries or filter(None, [given.get("text")])]
        answer = as_given(key, key.answer) if key.choices and not key.labels else key.shown
        is_find = each.item.part and each.item.part.kind == "find"
        yield table("", ["Given", "One answer" if is_find else "Answer"], [[_tries(texts), answer]])
        remarks = [tries.remark, tries.fault and tries.fault.text, "Right, for the earlier answer." * tries.follows_on]
        yield from map(paragraph, filter(None, remarks))
    elif each.item.kind == "asked":
        yield paragraph(each.tries.remark or "It needs an earlier part, which was not answered.")
    if (draft := given.get("draft")) and isinstance(draft, str) and each.item.kind != "code":
        yield paragraph(f"Typed and not checked, so not marked: {draft[:_LONGEST_TRY]}")


def _findings(marking: Marking, answer: Answered) -> list[str]:
    if not (judgement := marking.judgement(answer)):
        return ["The code has not been run." if answer.program else "No code was handed in."]
    used = [f"It uses {judgement['used']}, which the task does not allow."] * bool(judgement["used"])
    ending = {None: "Check could not decide.", 1: "Check found no fault."}.get(judgement["share"])  # type: ignore[arg-type]
    return [*used, *judgement["findings"], *filter(None, [ending])]


def _part(
    marking: Marking, student: Student, exercise: Posed, each: Scored, given: dict[str, Any], answer: Answered
) -> Quiet[ScriptPart]:
    prose: Prose = (yield from wording_of(exercise, each)) if exercise.has_parts else []
    blocks = [*_work(each, given)]
    if exercise.task:
        prose, blocks = [span(describe_task(exercise.task)["statement"])], [*map(paragraph, _findings(marking, answer))]
    elif each.item.kind == "written" and not answer.text:
        blocks = [paragraph("Nothing was written.")]
    code = answer.program["source"] if answer.program else ""
    return {
        "prose": prose,
        "text": answer.text,
        "code": code,
        "blocks": blocks,
        "given": marking.given(student, answer),
    }


def _opening(marking: Marking, exercise: Posed, field: str, values: Values) -> Quiet[Prose]:
    if not exercise.question:
        return marking.sheet.wording(exercise.entry.get(field, "") * (field == "text"))
    return (yield from filled(exercise.question.texts[field], values, exercise.values))


def script(marking: Marking, student: Student) -> Quiet[Script]:
    exercises: list[ScriptExercise] = []
    if student.handed:
        handed, sheet = student.handed[0], marking.sheet
        answers = read_hand_in(handed.content, sheet).answers
        for index, exercise in enumerate((yield from posed(sheet, handed.typed))):
            (items, values), parts = (yield from rescored(exercise, answers[index], sheet.later)), []
            for each in zip(items, given_in(exercise, answers[index]), handed.exercises[index], strict=True):
                parts.append((yield from _part(marking, student, exercise, *each)))
            exercises.append(
                {
                    "heading": f"{index + 1}. {exercise.title}",
                    "text": (yield from _opening(marking, exercise, "text", exercise.values)),
                    "values": ", ".join(f"{name} = {shown(value, 8)}" for name, value in exercise.values.items()),
                    "parts": parts,
                    "solution": (yield from _opening(marking, exercise, "solution", {**exercise.values, **values})),
                }
            )
    return {"row": marking.row(student), "total": marking.total(student), "exercises": exercises}
