"""A class's marks: the pile of hand-ins, with what Check found and what the teacher decided.

Code is only listed here: whoever calls must run it.
"""

from collections.abc import Iterator, Mapping
from datetime import datetime
from fractions import Fraction
from functools import cached_property

from primality.core.spreadsheet import csv_line
from primality.course.marking.class_list import ClassList
from primality.course.marking.decisions import TOTAL, Decisions
from primality.course.marking.gradebook import Gradebook
from primality.course.marking.pile import Answered, Handed, Pile
from primality.course.marking.slips import Slip, commonest
from primality.course.marking.spelling import is_identifier
from primality.course.marking.students import Student, sorted_out
from primality.course.sheets.marks import exact, rounded, tally
from primality.messages import Difficulty, Given, Judgement, MarkedRow, Marks, Unmarked, WrittenAnswer

CSV_VERSION = 1


def _when(handed: Handed) -> datetime:
    return (handed.sender and handed.sender.time) or handed.saved


def _is_late(handed: Handed, due: datetime | None) -> bool:
    when = _when(handed)
    is_after = due is not None and when.replace(tzinfo=when.tzinfo or due.tzinfo, microsecond=0) > due
    return is_after or bool(handed.sender and handed.sender.late)


def _duplicates(student: Student) -> Iterator[Unmarked]:
    for other in student.handed[1:]:
        same = "the same answers" if other.fingerprint == student.handed[0].fingerprint else "other answers"
        why = f"It is a duplicate: {student.handed[0].file} is also from {student.name}, has {same}, and is no older."
        yield {"file": other.file, "why": why}


def answers_of(student: Student) -> list[Answered]:
    return [each for parts in student.handed[0].exercises for each in parts] if student.handed else []


class Marking:
    def __init__(
        self, pile: Pile, checked: Mapping[str, Judgement], decisions: Decisions, gradebook: Gradebook | None = None
    ) -> None:
        self.pile, self.sheet, self.checked, self.decisions = pile, pile.sheet, checked, decisions
        self.gradebook, self._due = gradebook, decisions.due
        self.class_list = ClassList(gradebook.people) if gradebook else None
        self.worth = [*map(self.sheet.marks, range(len(self.sheet.entries)))]
        self.out_of = tally(self.worth, [None] * len(self.worth))["out_of"]
        self.students, self.doubts = sorted_out(pile, self.class_list, decisions)

    @cached_property
    def rows(self) -> dict[Student, MarkedRow]:
        return {student: self.row(student) for student in self.students}

    def judgement(self, answer: Answered) -> Judgement | None:
        return self.checked.get(answer.program["key"]) if answer.program else None

    def _earned(self, answer: Answered) -> Fraction | None:
        """The share without the teacher's word, if there is one."""
        if not answer.program:
            return None if answer.text else answer.share
        judgement = self.judgement(answer)
        return None if not judgement or judgement["share"] is None else exact(judgement["share"])

    def _share(self, who: str, answer: Answered) -> Fraction | None:
        share = self.decisions.share(who, answer.name, answer.fingerprint)
        return self._earned(answer) if share is None else share

    def _given(self, who: str, part: str, answer: str, out_of: Fraction, earned: Fraction | None) -> Given:
        share = self.decisions.share(who, part, answer)
        return {
            "who": who,
            "part": part,
            "answer": answer,
            "out_of": rounded(out_of),
            "earned": None if earned is None else rounded(earned * out_of),
            "marks": None if share is None else rounded(share * out_of),
            "comment": self.decisions.comment(who, part),
        }

    def given(self, student: Student, answer: Answered) -> Given:
        return self._given(student.who, answer.name, answer.fingerprint, answer.marks, self._earned(answer))

    def _total(self, student: Student, marks: list[float | None]) -> Given:
        out_of, handed = exact(self.out_of), student.handed[:1]
        earned = sum(map(exact, filter(None, marks)), Fraction(0)) / out_of if handed else None
        return self._given(student.who, TOTAL, handed[0].fingerprint if handed else "", out_of, earned)

    def total(self, student: Student) -> Given:
        return self._total(student, self.row(student)["marks"])

    def _of_exercise(self, who: str, parts: list[Answered]) -> Fraction | None:
        shares = [self._share(who, each) for each in parts]
        if parts[0].program or len(parts) == 1:
            return shares[0] if parts[0].program else shares[0] or Fraction(0)
        earned = sum((share * each.marks for share, each in zip(shares, parts, strict=True) if share), Fraction(0))
        return earned / sum(each.marks for each in parts)

    def _notes_on(self, who: str, answer: Answered) -> Iterator[str]:
        judgement, where = self.judgement(answer), f"the code in exercise {answer.name}"
        if self.decisions.was_for_another_answer(who, answer.name, answer.fingerprint):
            yield f"your mark for {answer.name} was for another answer"
        if self.decisions.share(who, answer.name, answer.fingerprint) is not None:
            return
        if answer.text:
            yield f"{answer.name} is still to be marked by hand"
        elif answer.program and not judgement:
            yield "code not run"
        elif judgement:
            yield from [f"Check could not decide on {where}"] * (judgement["share"] is None)
            yield from [f"{where} uses {judgement['used']}"] * bool(judgement["used"])
            theirs, ours = (tally([float(answer.marks)], [x])["total"] for x in (answer.claimed, judgement["share"]))
            yield from [f"the file claims {theirs:g} for {where}"] * (theirs > ours)

    def _notes(self, student: Student, total: Given) -> Iterator[str]:
        yield from filter(None, [student.flag, *student.notes])
        if total["marks"] is not None:
            yield "the total was set by hand"
        elif self.decisions.was_for_another_answer(student.who, TOTAL, total["answer"]):
            yield "your total was for another hand-in"
        if not student.handed:
            yield "sent no file that can be marked" if student.sender else "has not handed in"
            return
        yield from (note for answer in answers_of(student) for note in self._notes_on(student.who, answer))
        if differing := student.handed[0].differing:
            yield f"answers other questions in exercise{'s' * (len(differing) > 1)} {', '.join(map(str, differing))}"

    def row(self, student: Student) -> MarkedRow:
        handed, who = next(iter(student.handed), None), student.who
        shares = [self._of_exercise(who, parts) for parts in handed.exercises] if handed else [None] * len(self.worth)
        marks = tally(self.worth, shares)["marks"]
        total = self._total(student, marks)
        is_whole = bool(handed) and all(self._share(who, each) is not None for each in answers_of(student))
        return {
            "who": who,
            "student": student.name,
            "typed": student.typed,
            "file": handed.file if handed else "",
            "when": _when(handed).isoformat() if handed else "",
            "late": bool(handed and _is_late(handed, self._due)),
            "marks": marks,
            "total": total["earned"] if total["marks"] is None else total["marks"],
            "final": is_whole or total["marks"] is not None,
            "flag": student.flag,
            "note": "; ".join(dict.fromkeys(self._notes(student, total))),
        }

    def _slips(self, parts: list[Answered]) -> list[Slip]:
        if (judgement := self.judgement(parts[0])) and judgement["share"] not in (None, 1):
            return [Slip("", "it", tuple((f"had this finding: {each}",) for each in judgement["findings"]))]
        return [slip for each in parts for slip in each.slips]

    def _difficulties(self) -> Iterator[Difficulty]:
        marked = [student for student in self.students if student.handed]
        for index, title in enumerate(self.pile.titles):
            if got := [marks for each in marked if (marks := self.rows[each]["marks"][index]) is not None]:
                slip, slips, wrong = commonest(self._slips(each.handed[0].exercises[index]) for each in marked)
                average = sum(got) / len(got) / self.worth[index]
                yield {
                    "number": index + 1,
                    "title": title,
                    "average": average,
                    "slip": slip,
                    "slips": slips,
                    "wrong": wrong,
                }

    def marks(self) -> Marks:
        answers = [(student, each) for student in self.students for each in answers_of(student)]
        written: list[WrittenAnswer] = [
            {"student": student.name, "text": each.text, "given": self.given(student, each)}
            for student, each in answers
            if each.text
        ]
        programs = {each.program["key"]: each.program for _, each in answers if each.program}
        return {
            "rows": [*self.rows.values()],
            "out_of": self.out_of,
            "unmarked": [*self.pile.unmarked, *(each for student in self.students for each in _duplicates(student))],
            "asked_otherwise": [each.name for each in self.students if each.handed and each.handed[0].differing],
            "doubts": self.doubts,
            "people": [*self.class_list.by_label] if self.class_list else [],
            "worst": sorted(self._difficulties(), key=lambda each: each["average"]),
            "programs": [program for key, program in programs.items() if key not in self.checked],
            "written": written,
        }

    def csv(self) -> str:
        """A student who typed their number is listed under it, since a teacher's own tables are joined on that."""
        exercises = [f"exercise_{i}" for i in range(1, len(self.worth) + 1)]
        lines = [csv_line(["student", *exercises, "total", "out_of", "note", "file", "format_version"], 2)]
        for row in self.rows.values():
            name = row["typed"] if is_identifier(row["typed"]) and not row["flag"] else row["student"]
            cells = [name, *row["marks"], row["total"], self.out_of, row["note"], row["file"], CSV_VERSION]
            lines += [csv_line(cells, 2)] * (row["total"] is not None)
        return "".join(lines)

    def for_import(self) -> bytes:
        """A total that is not final is left out. In a gradebook, it would be a wrong mark."""
        assert self.gradebook
        totals = {each.person.row: row["total"] or 0 for each, row in self.rows.items() if each.person and row["final"]}
        return self.gradebook.with_marks(self.sheet.title, self.out_of, totals)
