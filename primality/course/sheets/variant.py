"""One student's variant of a sheet."""

import json
from collections import Counter
from hashlib import sha256

from primality.algorithms import catalogue
from primality.algorithms.factoring.entry import method_id
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.asking.dice import Dice
from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.core.markup import plain
from primality.course.check.tasks import find_task
from primality.course.exercises import drawing
from primality.course.sheets.names import identity
from primality.course.sheets.sheet import Entry, Sheet, blaming, marks_of, options_of
from primality.course.version1 import variant as version1
from primality.course.versions import build
from primality.messages import Factoring, SetExercise, Setting, SheetEntry, Typed
from primality.reading.expression import parse
from primality.reading.numbers import read_number

_SAMPLES = ("sample", "another", "a third")


def _algorithm(entry: Entry) -> str | None:
    """The one that it names. An expression names none."""
    if "test" in entry or "method" in entry:
        return entry.get("test") or method_id(entry["method"])
    return entry["value"] if entry["value"] in TOOLKIT else None


def _as_given(entry: Entry) -> Typed:
    if "method" in entry:
        by: Factoring = {"method": entry["method"], "options": options_of(entry)}
        return {"n": entry.get("value") or f"factor({entry['n']})", "algorithm": "auto", "options": {}, "factoring": by}
    expression = parse(entry["value"])
    text = f"explain({expression.text})" if expression.wish == "test" else entry["value"]
    return {"n": text, "algorithm": "auto", "options": {}}


def _setting(entry: Entry, dice: Dice, version: int) -> Quiet[Setting]:
    name, options, most = _algorithm(entry), options_of(entry), None
    if not name or ("method" in entry and {"n", "value"} & {*entry}):
        case = _as_given(entry)
    elif version == 1 and name in version1.ALGORITHMS:
        case = (
            version1.for_test(name, entry["n"], options, dice)
            if "n" in entry
            else version1.for_algorithm(name, options, dice)
        )
    elif "n" in entry:
        case, most = yield from drawing.for_number(catalogue.TESTS[name], read_number(entry["n"]), dice, options)
    else:
        case, most = yield from drawing.draw(catalogue.every_algorithm()[name], dice, options)
    return {"case": case, "final_only": entry.get("ask") == "answer", "version": version, "most": most}


def title_of(entry: Entry) -> str:
    if "task" in entry:
        return find_task(entry["task"]).title
    return catalogue.every_algorithm()[name].name if (name := _algorithm(entry)) else "A value to work out"


def _place(index: int, entry: Entry) -> list[str | int]:
    return ["exercise", index, *(key for key in ("n", "value") if key in entry)]


def _key(entry: Entry, setting: Setting | None, earlier: list[SetExercise]) -> str:
    """Students' saved work is found by this, so it must stay the same in every release."""
    asked = [setting["case"], setting["final_only"], setting.get("version")] if setting else entry["task"]
    key = sha256(json.dumps(asked, sort_keys=True).encode()).hexdigest()[:8]
    return key + "+" * sum(each["key"].startswith(key) for each in earlier)


def variant(sheet: Sheet, student: str) -> Quiet[list[SetExercise]]:
    """An exercise's case does not depend on its place, so a teacher can add others around it.

    Two exercises of one kind get different cases where they can.
    """
    name, earlier = identity(student, sheet.version), Counter[str]()
    exercises: list[SetExercise] = []
    cases: list[Typed] = []
    for index, entry in enumerate(sheet.entries):
        subject = " ".join(f"{key} {entry[key]}" for key in ("test", "method", "value") if key in entry)
        earlier[subject] += 1
        dice, setting = Dice(sheet.seed, name, subject, str(earlier[subject])), None
        for _ in range(0 if "task" in entry else 10):
            with blaming(sheet.source, *_place(index, entry)):
                setting = yield from _setting(entry, dice, sheet.version)
            if setting["case"] not in cases:
                cases.append(setting["case"])
                break
        exercises.append(
            {
                "key": _key(entry, setting, exercises),
                "title": title_of(entry),
                "text": entry.get("text", ""),
                "marks": marks_of(entry),
                "setting": setting,
                "task": entry.get("task"),
                "source": entry.get("source", ""),
            }
        )
    return exercises


def check(sheet: Sheet) -> Quiet[None]:
    """Some options fit one n and not another, so a few variants are tried."""
    for index, entry in enumerate(sheet.entries):
        with blaming(sheet.source, *_place(index, entry)):
            if "factors" in entry and "n" not in entry:
                raise InputError("Factors belong to one number, so give n too.")
    for student in _SAMPLES:
        for index, each in enumerate((yield from variant(sheet, student))):
            entry = sheet.entries[index]
            with blaming(sheet.source, *_place(index, entry)):
                n = (yield from build(each["setting"])).problem.n if each["setting"] else 0
                if "test" in entry and n > 1 and (reason := catalogue.find(entry["test"]).refusal(n)):
                    raise InputError(plain(reason))


def describe(sheet: Sheet, exercises: list[SetExercise], student: str) -> SheetEntry:
    return {
        "id": sheet.id,
        "version": sheet.version,
        "source": sheet.source,
        "title": sheet.title,
        "text": sheet.text,
        "seed": sheet.seed,
        "entries": sheet.entries,
        "student": student and identity(student, sheet.version),
        "exercises": exercises,
    }
