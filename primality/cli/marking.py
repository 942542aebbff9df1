"""`primality mark`."""

import argparse
import sys
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from time import time

from primality.cli.programs import check_all
from primality.cli.sheets import read_checked
from primality.cli.terminal import driven, printable, read_file, write_file
from primality.core.errors import InputError, quoted
from primality.core.markup import counted, plain
from primality.course.marking import decisions, feedback, gradebook
from primality.course.marking.archives import Source
from primality.course.marking.decisions import NOBODY, TOTAL, Decisions, read_due, read_marking, read_share
from primality.course.marking.marking import Marking, answers_of
from primality.course.marking.pile import read_pile
from primality.course.marking.scripts import script
from primality.course.marking.spelling import orders, run_together
from primality.course.marking.students import Student
from primality.course.sheets import hand_in
from primality.messages import Decision, Given, MarkedRow, Marks, SavedMarking


def _files(names: list[str]) -> Iterator[tuple[str, Source]]:
    for path in map(Path, names):
        for file in sorted(each for each in path.rglob("*") if each.is_file()) if path.is_dir() else [path]:
            yield str(file), read_file("-", hand_in.LIMIT) if str(file) == "-" else file


def _student(marking: Marking, text: str) -> Student:
    """By their name, by anything that the class list has for them, or by a piece of their file's name."""
    students, people = marking.students, marking.class_list.called(text) if marking.class_list else []
    found = (
        [each for each in students if each.person and each.person.label == text]
        or [each for each in students if each.person in people or run_together(text) in orders(each.name)]
        or [each for each in students if text.strip() and any(text in one.file for one in each.handed)]
    )
    if len(found) != 1:
        said = f"{len(found)} students fit" if found else "No student fits"
        raise InputError(f"{said} {quoted(text, 60)}. Give their whole name, or the name of their file.")
    return found[0]


def _given(marking: Marking, student: Student, part: str) -> Given:
    parts = [*(marking.given(student, each) for each in answers_of(student)), marking.total(student)]
    for given in parts:
        if run_together(given["part"]) == run_together(part):
            return given
    names = ", ".join(each["part"] for each in parts)
    raise InputError(f"{printable(student.name)} has no part {quoted(part)}. Choose from: {names}.")


def _decided(value: str, *about: str) -> Decision:
    return {"about": [*about], "value": value, "at": 1000 * time()}


def _matches(marking: Marking, wishes: list[list[str]]) -> Iterator[Decision]:
    for whose, person in wishes:
        if not (class_list := marking.class_list):
            raise InputError("--match needs the class list. Give it with --roster.")
        is_label = person == NOBODY or person in class_list.by_label
        labels = [person] if is_label else [each.label for each in class_list.called(person)]
        if len(labels) != 1:
            raise InputError(
                f"{len(labels)} people in the class list fit {quoted(person, 60)}. Give a number or login."
            )
        doubtful = [each["who"] for each in marking.doubts if whose in (each["student"], each["file"])]
        yield _decided(labels[0], "match", doubtful[0] if len(doubtful) == 1 else _student(marking, whose).who)


def _changes(marking: Marking, wishes: list[list[str]]) -> Iterator[Decision]:
    for wish in wishes:
        if len(wish) not in (3, 4):
            raise InputError(f"--set takes a student, a part or {TOTAL}, the marks, and a comment if you wish.")
        given = _given(marking, _student(marking, wish[0]), wish[1])
        if value := wish[2] and f"{wish[2].replace(',', '.')}/{given['out_of']:g}":
            read_share(value)
        yield _decided(value, "mark", given["who"], given["part"], given["answer"])
        yield from (_decided(comment, "comment", given["who"], given["part"]) for comment in wish[3:])


def _marking(arguments: argparse.Namespace) -> Marking:
    sheet, saved = read_checked(arguments.file), SavedMarking(decisions=[], checked={})
    book = gradebook.Gradebook(read_file(arguments.roster, gradebook.LIMIT)) if arguments.roster else None
    if arguments.marking and Path(arguments.marking).exists():
        saved = read_marking(read_file(arguments.marking, decisions.LIMIT), sheet)
    elif arguments.marking and not (arguments.set or arguments.match or arguments.due or arguments.run_code):
        raise InputError(f"Cannot read {quoted(arguments.marking, 200)}: there is no such file.")
    made, checked = saved["decisions"], saved["checked"]
    made += [_decided(read_due(arguments.due).isoformat(), "due")] if arguments.due else []
    pile = driven(read_pile(sheet, _files(arguments.hand_ins)))
    marking = Marking(pile, checked, Decisions(made), book)
    for decide, wishes in ((_matches, arguments.match), (_changes, arguments.set)):
        if wishes:
            made += decide(marking, wishes)
            marking = Marking(pile, checked, Decisions(made), book)
    if arguments.run_code and (programs := marking.marks()["programs"]):
        marking = Marking(pile, checked | driven(check_all(programs)), Decisions(made), book)
    if arguments.marking:
        write_file(arguments.marking, decisions.write_marking(sheet, marking.decisions, marking.checked))
    return marking


def _warnings(marking: Marking, marks: Marks) -> Iterator[str]:
    if names := marks["asked_otherwise"]:
        yield (
            f"warning: check the marks of {', '.join(names)} by hand. Their files answer other questions than "
            "the sheet has for their names. Only the questions that match are marked."
        )
    yield from (f"warning: {row['student']}: {row['flag']}." for row in marks["rows"] if row["flag"])
    for doubt in (each for each in marks["doubts"] if not each["chosen"]):
        like = f" Is it {' or '.join(doubt['suggested'])}?" * bool(doubt["suggested"])
        yield f"warning: {doubt['student']} ({doubt['file']}): {doubt['why']}{like} Settle it with --match."
    if programs := marks["programs"]:
        yield (
            f"note: {counted(len(programs), 'program')} not run, and so not in the totals. --run-code runs students' "
            "code with your own rights and no sandbox. The page runs it in a sandbox."
        )
    if written := [each for each in marks["written"] if each["given"]["marks"] is None]:
        count = counted(len(written), "written answer")
        yield f"note: {count} not marked, and so not in the totals. --part shows them, and --set gives marks."
    if marking.gradebook and (unfinished := [row for row in marks["rows"] if row["file"] and not row["final"]]):
        yield f"warning: the gradebook gets no mark for {counted(len(unfinished), 'student')} not wholly marked."
    if missing := [row["student"] for row in marks["rows"] if row["total"] is None]:
        yield f"note: no hand-in from {'; '.join(missing)}."


def _when(row: MarkedRow) -> str:
    when = row["when"] and datetime.fromisoformat(row["when"])
    local = when and (when.astimezone() if when.tzinfo and 1970 < when.year < 9999 else when)
    return f"{local:%Y-%m-%d %H:%M}{' late' * row['late']}" if local else ""


def _table(marked: Marks, count: int) -> Iterator[str]:
    rows = [["Student", *map(str, range(1, count + 1)), f"Total of {marked['out_of']:g}", "When", ""]]
    for row in marked["rows"]:
        marks = ["not run" * bool(row["file"]) if each is None else f"{each:g}" for each in row["marks"]]
        rows.append(
            [row["student"], *marks, "" if row["total"] is None else f"{row['total']:g}", _when(row), row["note"]]
        )
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield from ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    yield from ["", "The exercises, from the one that went worst:"]
    for each in marked["worst"]:
        slip = f"; {each['slips']} slipped on {plain(each['slip'])}" * bool(each["slips"])
        yield f"  {each['number']}. {each['title']}: {each['average']:.0%} on average{slip}"
        for wrong in each["wrong"]:
            yield plain(f"       {wrong['count']} {wrong['did']}" + f", in {wrong['place']}" * bool(wrong["place"]))


def _written(marks: Marks, part: str) -> Iterator[str]:
    if not (
        answers := [each for each in marks["written"] if run_together(each["given"]["part"]) == run_together(part)]
    ):
        raise InputError(f"Nobody has written an answer to {quoted(part)}.")
    for each in answers:
        yield f"{each['student']}: {feedback.marks_in_words(each['given'])}"
        yield from (f"  {line}" for line in (*each["text"].splitlines(), ""))


def mark(arguments: argparse.Namespace) -> int:
    marks = (marking := _marking(arguments)).marks()
    for each in marks["unmarked"]:
        print(printable(f"not marked: {each['file']}: {each['why']}"), file=sys.stderr)
    if not marking.pile.handed:
        raise InputError("None of these files could be marked.")
    for line in _warnings(marking, marks):
        print(printable(line), file=sys.stderr)
    if (arguments.set or arguments.match) and not arguments.marking:
        print("note: these decisions hold for this run alone. --marking FILE keeps them.", file=sys.stderr)
    if arguments.feedback:
        write_file(arguments.feedback, driven(feedback.archive(marking)))
    if arguments.csv:
        sys.stdout.flush()
        sys.stdout.buffer.write(marking.for_import() if marking.gradebook else marking.csv().encode("utf-8", "replace"))
        return 0
    if arguments.student:
        lines = feedback.as_lines(driven(script(marking, _student(marking, arguments.student))))
    else:
        lines = _written(marks, arguments.part) if arguments.part else _table(marks, len(marking.worth))
    print("\n".join(printable(line.expandtabs(4)) for line in lines))
    return 0
