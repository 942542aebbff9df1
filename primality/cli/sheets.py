"""`primality sheet`."""

import argparse
import json
import sys
from typing import Any

from primality.asking.script import Prompt
from primality.asking.verdicts import Choice
from primality.cli.hosting import site_folder
from primality.cli.programs import check_solutions
from primality.cli.terminal import driven, printable, read_file, write_file
from primality.core.digits import to_decimal
from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.core.markup import counted, plain
from primality.course.check.description import task_for
from primality.course.exercises.exercise import without_reason
from primality.course.questions import prose
from primality.course.sheets import paper, scorm
from primality.course.sheets.answering import answered
from primality.course.sheets.sheet import LIMIT, Sheet, blaming, read_sheet
from primality.course.sheets.toml import refuse_swallowed_backslashes
from primality.course.sheets.trial import check, trial
from primality.course.sheets.variant import Posed, posed
from primality.course.versions import build
from primality.messages import Setting
from primality.reading.functions import Value

JSON_VERSION = 1


def read_checked(name: str) -> Sheet:
    sheet = read_sheet(read_file(name, LIMIT))
    driven(check(sheet))
    return sheet


def _answer(question: Prompt) -> dict[str, Any]:
    fields = {"question": plain(question.text), "answer": plain(without_reason(question).form.answer)}
    reason = question.form.reason if isinstance(question.form, Choice) else None
    return fields | ({"reason": _answer(reason)} if reason else {})


def _of_setting(setting: Setting, key: bool) -> Quiet[dict[str, Any]]:
    built, case = (yield from build(setting)), setting["case"]
    fields: dict[str, Any] = {"algorithm": built.problem.algorithm.id, "statement": plain(built.statement)}
    fields |= {"numbers": [to_decimal(n) for n in built.problem.numbers if isinstance(n, int)]}
    fields |= {"options": case["factoring"]["options"] if "factoring" in case else case["options"]}
    fields |= {"count": len(built.questions)}
    if key and setting.get("version") != 1:
        return fields | {"answers": [{"key": q.key, **_answer(q)} for q in built.questions], "asked": built.fingerprint}
    return fields | ({"answers": [_answer(question) for question in built.questions]} if key else {})


def _as_data(value: Value) -> object:
    if isinstance(value, tuple):
        return [*map(_as_data, value)]
    return to_decimal(value) if type(value) is int else str(value).lower()


def _of_question(exercise: Posed, key: bool) -> Quiet[dict[str, Any]]:
    text, parts, solution = yield from answered(exercise)
    described, answers = [], []
    for each in parts:
        fields = {"kind": each.part.kind, "text": prose.as_text(each.text), "marks": float(each.part.marks)}
        built = (yield from _of_setting(each.item.setting, key)) if each.item.setting else {}
        choices = [prose.as_text(choice["label"]) for choice in each.key.choices] if each.key else []
        described.append(fields | built | ({"choices": choices} if choices else {}))
        own = {"question": fields["text"], "answer": each.key.answer if each.key else None}
        answers.append(built["answers"][-1] if "answers" in built else own)
    question = {"text": prose.as_text(text), "parts": described}
    values = {name: _as_data(value) for name, value in exercise.values.items()}
    secrets = {"let": values, "answers": answers, "solution": prose.as_text(solution), "asked": exercise.key}
    return question | (secrets if key else {})


def _as_json(sheet: Sheet, student: str, key: bool) -> Quiet[dict[str, Any]]:
    exercises = []
    for index, each in enumerate((yield from posed(sheet, student))):
        fields: dict[str, Any] = {"title": each.title, "text": each.entry.get("text", ""), "marks": each.marks}
        if each.question:
            with blaming(sheet.source, "exercise", index):
                fields |= yield from _of_question(each, key)
        elif setting := each.items[0].setting:
            fields |= yield from _of_setting(setting, key)
        elif each.task:
            fields |= {"task": each.task["id"] or None, "function": task_for(each.task).signature}
        exercises.append(fields)
    line = {"title": sheet.title, "sheet": sheet.id, "student": student, "exercises": exercises}
    return line | {"version": JSON_VERSION}


def _tried(sheet: Sheet, run_code: bool) -> list[str]:
    """A sheet of version 1 has always passed, whatever befalls one student of a class."""
    lines = []
    for number, each in enumerate(found := driven(trial(sheet)), 1):
        if each["students"]:
            lines.append(
                f"  {number}. {counted(each['different'], 'different variant')} for {each['students']} students."
            )
        for warning in (*each["warnings"], *[each["failure"]] * (sheet.version == 1 and bool(each["failure"]))):
            print(f"warning: exercise {number}: {printable(warning)}", file=sys.stderr)
    failures = [f"Exercise {number}: {each['failure']}" for number, each in enumerate(found, 1) if each["failure"]]
    if failures and sheet.version > 1:
        raise InputError(" ".join(failures))
    check_solutions(sheet, run_code)
    return lines


def sheet(arguments: argparse.Namespace) -> int:
    read, students = read_checked(arguments.file), arguments.student or []
    refuse_swallowed_backslashes(read.source)
    if arguments.scorm:
        if students or arguments.format or arguments.key:
            raise InputError("--scorm stands alone, because the course system says who the student is.")
        _tried(read, arguments.run_code)
        package = scorm.package(read, (site_folder() / "primality-offline.html").read_bytes())
        write_file(arguments.scorm, package)
        size = f"{len(package) / 1e6:.1f} MB"
        print(f"{arguments.scorm} is a SCORM 1.2 package of {size}. It is self-checking, and no secure exam.")
    elif not students:
        if arguments.format or arguments.key:
            raise InputError("Say whose variant you want, with --student NAME.")
        lines, count = _tried(read, arguments.run_code), counted(len(read.entries), "exercise")
        print(f"The sheet has no mistake, and {count}. --student NAME gives a variant.", *lines, sep="\n")
    elif arguments.format == "json":
        for student in students:
            print(json.dumps(driven(_as_json(read, student, arguments.key))))
    else:
        pages = [driven(paper.page_for(read, student, arguments.key)) for student in students]
        print(paper.as_latex(pages).rstrip() if arguments.format else "\n\n\n".join(map(paper.as_text, pages)))
    return 0
