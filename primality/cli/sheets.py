"""`primality sheet` and `primality mark`."""

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from primality.asking.script import Prompt
from primality.asking.verdicts import Choice
from primality.cli.hosting import site_folder
from primality.cli.programs import check_all, check_solutions
from primality.cli.terminal import driven, read_file
from primality.core.digits import to_decimal
from primality.core.errors import InputError, quoted
from primality.core.generators import Quiet
from primality.core.markup import counted, plain
from primality.course.check.description import task_for
from primality.course.exercises.exercise import without_reason
from primality.course.questions import prose
from primality.course.sheets import hand_in, marking, paper, scorm
from primality.course.sheets.answering import answered
from primality.course.sheets.sheet import LIMIT, Sheet, blaming, read_sheet
from primality.course.sheets.toml import refuse_swallowed_backslashes
from primality.course.sheets.trial import check, trial
from primality.course.sheets.variant import Posed, posed
from primality.course.versions import build
from primality.messages import Marks, Setting
from primality.reading.functions import Value

JSON_VERSION = 1


def _read(name: str) -> Sheet:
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
            print(f"warning: exercise {number}: {_safe(warning)}", file=sys.stderr)
    failures = [f"Exercise {number}: {each['failure']}" for number, each in enumerate(found, 1) if each["failure"]]
    if failures and sheet.version > 1:
        raise InputError(" ".join(failures))
    check_solutions(sheet, run_code)
    return lines


def sheet(arguments: argparse.Namespace) -> int:
    read, students = _read(arguments.file), arguments.student or []
    refuse_swallowed_backslashes(read.source)
    if arguments.scorm:
        if students or arguments.format or arguments.key:
            raise InputError("--scorm stands alone, because the course system says who the student is.")
        _tried(read, arguments.run_code)
        try:
            Path(arguments.scorm).write_bytes(
                scorm.package(read, (site_folder() / "primality-offline.html").read_bytes())
            )
        except OSError as error:
            raise InputError(f"Cannot write {quoted(arguments.scorm, 200)}: {error.strerror}.") from None
        print(f"{arguments.scorm} is a SCORM 1.2 package. It is self-checking, and no secure exam.")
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


def _files(names: list[str], unreadable: list[str]) -> Iterator[tuple[str, bytes]]:
    for path in map(Path, names):
        for file in sorted(each for each in path.rglob("*") if each.is_file()) if path.is_dir() else [path]:
            try:
                yield str(file), read_file(str(file), hand_in.LIMIT)
            except InputError as error:
                unreadable.append(f"{file}: {error}")


def _safe(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text)


def _table(marked: Marks, count: int) -> Iterator[str]:
    rows = [["Student", *map(str, range(1, count + 1)), f"Total of {marked['out_of']:g}", ""]]
    for row in marked["rows"]:
        marks = ["not run" if each is None else f"{each:g}" for each in row["marks"]]
        rows.append([_safe(row["student"]), *marks, f"{row['total']:g}", row["note"]])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield from ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    yield "\nThe exercises, from the one that went worst:"
    for each in marked["worst"]:
        slip = f"; {each['slips']} slipped on {plain(each['slip'])}" * bool(each["slips"])
        yield f"  {each['number']}. {each['title']}: {each['average']:.0%} on average{slip}"


def mark(arguments: argparse.Namespace) -> int:
    read, problems = _read(arguments.file), list[str]()
    files = list(_files(arguments.hand_ins, problems))
    marked = driven(marking.mark(read, files, {}))
    if marked["programs"] and arguments.run_code:
        marked = driven(marking.mark(read, files, driven(check_all(marked["programs"]))))
    for problem in (*problems, *(f"{each['file']}: {each['why']}" for each in marked["unmarked"])):
        print(f"not marked: {_safe(problem)}", file=sys.stderr)
    if not marked["rows"]:
        raise InputError("None of these files could be marked.")
    if names := marked["asked_otherwise"]:
        print(
            f"warning: check the marks of {_safe(', '.join(names))} by hand. Their files answer other questions than "
            "the sheet has for their names. Only the questions that match are marked.",
            file=sys.stderr,
        )
    if programs := marked["programs"]:
        print(
            f"note: {counted(len(programs), 'program')} not run, and so not in the totals. --run-code runs students' "
            "code with your own rights and no sandbox. The page runs it in a sandbox.",
            file=sys.stderr,
        )
    if written := marked["written"]:
        count = counted(len(written), "written answer")
        print(f"note: {count} not marked, and so not in the totals. The page shows them for marking.", file=sys.stderr)
    if arguments.csv:
        sys.stdout.flush()
        sys.stdout.buffer.write(marked["csv"].encode("utf-8", "replace"))
    else:
        print("\n".join(_table(marked, len(read.entries))))
    return 0
