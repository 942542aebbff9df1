"""Marks a class's hand-ins afresh, from their answers. Code is only listed here: whoever calls must run it."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from hashlib import sha256
from typing import Any, cast

from primality.core.errors import InputError, NotLoadedError
from primality.core.generators import Progress, Quiet, silently
from primality.core.spreadsheet import csv_line
from primality.course.questions.question import letter
from primality.course.sheets.hand_in import HandIn, claimed, read_hand_in
from primality.course.sheets.marks import tally
from primality.course.sheets.names import identity
from primality.course.sheets.scoring import Scored, scored, share_of
from primality.course.sheets.sheet import VERSION, Sheet
from primality.course.sheets.variant import Item, Posed, posed
from primality.course.versions import attempt_at, build
from primality.messages import (
    Answers,
    Difficulty,
    HandedProgram,
    Judgement,
    MarkedRow,
    Marks,
    TaskName,
    Unmarked,
    Worked,
    WrittenAnswer,
)

CSV_VERSION = 1


def _sorted_out(sheet: Sheet, files: Sequence[tuple[str, bytes]]) -> tuple[list[tuple[str, HandIn]], list[Unmarked]]:
    """Each student's latest hand-in, and why each other file is left out."""
    by_student: dict[str, list[tuple[str, HandIn]]] = {}
    left: list[Unmarked] = []
    for name, content in files:
        try:
            hand_in = read_hand_in(content, sheet)
            by_student.setdefault(identity(hand_in.student, sheet.version), []).append((name, hand_in))
        except InputError as error:
            left.append({"file": name, "why": str(error)})
    latest = []
    for _, theirs in sorted(by_student.items()):
        chosen, *others = sorted(theirs, key=lambda each: each[1].saved, reverse=True)
        latest.append(chosen)
        for name, other in others:
            same = "the same answers" if other.answers == chosen[1].answers else "other answers"
            why = f"It is a duplicate: {chosen[0]} is also from {other.student}, has {same}, and is no older."
            left.append({"file": name, "why": why})
    return latest, left


class _Marker:
    def __init__(self, sheet: Sheet, checked: Mapping[str, Judgement]) -> None:
        self.sheet, self.checked = sheet, checked
        self.worth = [*map(sheet.marks, range(len(sheet.entries)))]
        self.titles: list[str] = []
        self.programs: dict[str, HandedProgram] = {}
        self.written: list[WrittenAnswer] = []
        self.asked_otherwise: list[str] = []
        self.slips = [Counter[str]() for _ in sheet.entries]
        self.examples: dict[str, str] = {}

    def _note_slips(self, index: int, items: list[Scored]) -> None:
        for place, each in enumerate(items):
            turns = each.attempt.turns if each.attempt else []
            missed = {turn.question.name: turn.question for turn in turns if turn.points not in (None, 1)}
            for name, question in missed.items():
                self.slips[index][
                    self.examples.setdefault(f"{index} {name}", f"a question like “{question.text}”")
                ] += 1
            if each.tries.share not in (None, 1):
                self.slips[index][f"part {letter(place)}" if len(items) > 1 else "it"] += 1

    def _of_text(self, student: str, index: int, place: int, item: Item, text: str, notes: list[str]) -> float:
        """The teacher's own mark, if it has one yet."""
        key = sha256(f"{student}\n{item.key}\n{text}".encode("utf-8", "replace")).hexdigest()[:20]
        name = f"{index + 1}{letter(place)}"
        self.written.append({"key": key, "student": student, "part": name, "text": text, "marks": float(item.marks)})
        notes += [f"{name} is still to be marked by hand"] * (key not in self.checked)
        return (self.checked[key]["share"] or 0) if key in self.checked else 0

    def _of_exercise(
        self, student: str, index: int, exercise: Posed, answer: dict[str, Any], notes: list[str]
    ) -> Quiet[tuple[Fraction, bool]]:
        """With whether the file answers other questions."""
        answers, work = answer.get("parts", []) if exercise.has_parts else [answer], dict[str, Worked]()
        for place, (item, given) in enumerate(zip(exercise.items, answers, strict=False)):
            text = given.get("text", "") if exercise.has_parts else ""
            by_hand = (
                self._of_text(student, index, place, item, text, notes)
                if item.kind == "written" and text.strip()
                else 0
            )
            work[item.key] = {"tried": [cast(Answers, given)], "text": text, "least": by_hand}
        items, _ = yield from silently(scored(exercise, work, self.sheet.later))
        self._note_slips(index, items)
        if not exercise.has_parts and (setting := items[0].item.setting):
            return share_of(items), attempt_at((yield from build(setting)), cast(Answers, answer)).was_asked_otherwise
        is_begun = any(each.get("tries") or each.get("text") for each in answers)
        return share_of(items), is_begun and answer.get("asked") != exercise.key

    def _of_code(self, index: int, task: TaskName, answer: dict[str, Any], notes: list[str]) -> float | None:
        """None if it has not been run."""
        source = answer.get("source", "")
        if not source.strip():
            return 0
        key = sha256(f"{task}\n{source}".encode("utf-8", "replace")).hexdigest()[:20]
        if key not in self.checked:
            self.programs[key] = {"key": key, "task": task, "source": source}
            notes.append("code not run")
            return None
        share, used, where = self.checked[key]["share"], self.checked[key]["used"], f"the code in exercise {index + 1}"
        notes += [f"Check could not decide on {where}"] * (share is None) + [f"{where} uses {used}"] * bool(used)
        theirs, ours = (tally([self.worth[index]], [each])["total"] for each in (claimed(answer), share))
        if theirs > ours:
            notes.append(f"the file claims {theirs:g} for {where}")
        return share

    def row(self, file: str, hand_in: HandIn, notes: list[str]) -> Quiet[MarkedRow]:
        shares: list[float | Fraction | None] = []
        differing: list[int] = []
        exercises = yield from silently(posed(self.sheet, hand_in.student))
        self.titles = [exercise.title for exercise in exercises]
        for index, (exercise, answer) in enumerate(zip(exercises, hand_in.answers, strict=True)):
            if exercise.task:
                shares.append(self._of_code(index, exercise.task, answer, notes))
                continue
            share, differs = yield from silently(self._of_exercise(hand_in.student, index, exercise, answer, notes))
            shares.append(share)
            differing += [index + 1] * differs
        if differing:
            self.asked_otherwise.append(hand_in.student)
            notes.append(
                f"answers other questions in exercise{'s' * (len(differing) > 1)} {', '.join(map(str, differing))}"
            )
        got, note = tally(self.worth, shares), "; ".join(dict.fromkeys(notes))
        return {"student": hand_in.student, "file": file, "marks": got["marks"], "total": got["total"], "note": note}

    def difficulties(self, rows: list[MarkedRow]) -> Iterator[Difficulty]:
        for index, title in enumerate(self.titles):
            if got := [marks for row in rows if (marks := row["marks"][index]) is not None]:
                slip, slips = next(iter(self.slips[index].most_common(1)), ("", 0))
                average = sum(got) / len(got) / self.worth[index]
                yield {"number": index + 1, "title": title, "average": average, "slip": slip, "slips": slips}


def _csv(sheet: Sheet, rows: list[MarkedRow], out_of: float) -> Iterator[str]:
    exercises = [f"exercise_{i}" for i in range(1, len(sheet.entries) + 1)]
    yield csv_line(["student", *exercises, "total", "out_of", "note", "file", "format_version"], 2)
    for row in rows:
        yield csv_line([row["student"], *row["marks"], row["total"], out_of, row["note"], row["file"], CSV_VERSION], 2)


def mark(sheet: Sheet, files: Sequence[tuple[str, bytes]], checked: Mapping[str, Judgement]) -> Quiet[Marks]:
    """`checked` has the share that a program or a written answer has earned, by the key under which it was listed."""
    hand_ins, unmarked = _sorted_out(sheet, files)
    marker = _Marker(sheet, checked)
    # A sheet of version 1 gives two spellings of a name two variants, so they stay two rows.
    spellings = Counter(identity(hand_in.student, VERSION) for _, hand_in in hand_ins)
    rows: list[MarkedRow] = []
    for done, (file, hand_in) in enumerate(hand_ins):
        yield Progress(done / len(hand_ins))
        notes = ["another row has this name, spelt differently"] * (spellings[identity(hand_in.student, VERSION)] > 1)
        try:
            rows.append((yield from marker.row(file, hand_in, notes)))
        except InputError as error:
            unmarked.append({"file": file, "why": f"Its variant could not be worked out. {error}"})
        except NotLoadedError:
            raise
        except Exception as error:  # whatever one file does, the rest of the class is marked
            unmarked.append({"file": file, "why": f"Something in it could not be marked ({type(error).__name__})."})
    out_of = tally(marker.worth, [None] * len(marker.worth))["out_of"]
    return {
        "rows": rows,
        "out_of": out_of,
        "unmarked": unmarked,
        "asked_otherwise": marker.asked_otherwise,
        "worst": sorted(marker.difficulties(rows), key=lambda each: each["average"]),
        "programs": list(marker.programs.values()),
        "written": sorted(marker.written, key=lambda each: (len(each["part"]), each["part"])),
        "csv": "".join(_csv(sheet, rows, out_of)),
    }
