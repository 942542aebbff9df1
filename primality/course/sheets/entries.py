"""The keys of a built-in exercise, whether it stands alone or is a part of a question."""

import re
from difflib import get_close_matches

from primality.algorithms import catalogue
from primality.algorithms.factoring.entry import METHOD_NAMES, method_id
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.core.errors import InputError, quoted
from primality.course.check import own
from primality.course.check.tasks import find_task
from primality.course.questions.formulas import Formula, read_formula
from primality.course.questions.prose import VALUE, read_template
from primality.course.questions.question import WORDING, Noting, read_marks, read_tries
from primality.messages import TaskName
from primality.reading.expression import parse
from primality.reading.numbers import read_number
from primality.reading.options import Option

SUBJECTS = ("test", "value", "method", "task")
PRESENTATION = (*WORDING, "source")
_ASK = Option("ask", "ask", "", "choice", "steps", choices=("steps", "answer"))
_WISH = re.compile(r"(factor|explain)\s*\((.*)\)", re.DOTALL)

Entry = dict[str, str]
"""An exercise as the file has it, with each value as one would type it in the page."""


def task_of(entry: Entry, version: int) -> TaskName | None:
    """If it is a coding task."""
    fields = {key: entry[key] for key in own.KEYS if key in entry} if "function" in entry else {}
    return {"id": entry.get("task", ""), "version": version, "own": fields} if fields or "task" in entry else None


def options_of(entry: Entry) -> dict[str, str]:
    return {key: value for key, value in entry.items() if key not in (*SUBJECTS, *PRESENTATION, "n", "ask", "tries")}


def refuse_unknown(key: str, known: list[str]) -> None:
    if key not in known:
        near = get_close_matches(key.lower(), known, 1)
        advice = f"Did you mean {near[0]}?" if near else f"The keys here are: {', '.join(known)}."
        raise InputError(f"{quoted(key)} means nothing here. {advice}")


def _options_for(entry: Entry) -> tuple[Option, ...]:
    if "test" in entry:
        return catalogue.find(entry["test"]).options
    if "task" in entry:
        find_task(entry["task"])
        return ()
    if (method := entry.get("method", "auto")) not in METHOD_NAMES:
        raise InputError(f"There is no method {quoted(method)}. The methods are: {', '.join(METHOD_NAMES)}.")
    return catalogue.methods()[method_id(method)].options if "method" in entry else ()


def _check_value(entry: Entry, key: str, options: tuple[Option, ...]) -> None:
    value = entry[key]
    if key == "marks":
        read_marks(value)
    if key == "tries":
        read_tries(value)
    if key == "value" and (value not in TOOLKIT or "method" in entry):
        if re.fullmatch(r"[A-Za-z-]{3,}", value):
            raise InputError(f"Give an expression, or one of these names to have one drawn: {', '.join(TOOLKIT)}.")
        if parse(value).wish != "factor" and "method" in entry:
            raise InputError("With a method, the value must be like factor(8051).")
    if key == "n":
        read_number(value)
    for option in (_ASK, *options):
        if option.name == key:
            option.read(value)


def without_wish(text: str) -> tuple[str, str]:
    """
    >>> without_wish("factor(p*q)"), without_wish("p*q")
    (('factor', 'p*q'), ('', 'p*q'))
    """
    return (found[1], found[2]) if (found := _WISH.fullmatch(text)) else ("", text)


def _formulas(entry: Entry, key: str, options: tuple[Option, ...], names: frozenset[str]) -> dict[str, Formula]:
    """For a field with a variable in it. A text, such as a polynomial, has one for each {{ }}, as `key source`."""
    kind = next((option.kind for option in options if option.name == key), None)
    if not names or not re.search("[A-Za-z]", entry[key]) or (key == "value" and entry[key] in TOOLKIT):
        return {}
    if kind == "text":
        return {f"{key} {source}": read_formula(source, names) for source in VALUE.findall(entry[key])}
    if key not in ("n", "value") and kind not in ("integer", "integers"):
        return {}
    formula = read_formula(f"[{entry[key]}]" if kind == "integers" else without_wish(entry[key])[1], names)
    return {key: formula} if formula.names else {}


def check_entry(
    entry: Entry, further: list[str], noting: Noting, names: frozenset[str] = frozenset()
) -> dict[str, Formula]:
    """`noting` takes each mistake, with its key. This gives the formulas of the fields that have variables in them."""
    subjects, options, formulas = [key for key in SUBJECTS if key in entry], None, dict[str, Formula]()
    with noting(subjects[1] if len(subjects) > 1 else ""):
        if len(subjects) != 1 and subjects != ["value", "method"]:
            own = " Or it is a question of your own, with answer, find, choices, written or function." * (
                "title" in further
            )
            raise InputError(f"An exercise needs exactly one of test, value, method and task.{own}")
        with noting(subjects[-1]):
            options = _options_for(entry)
    if options is None:
        return {}
    usual = ["source"] if "task" in entry else ["ask"] if "value" in entry else ["ask", "n"]
    known = [*subjects, *usual, "text", "marks", *further, *(option.name for option in options)]
    for key in entry:
        with noting(key):
            refuse_unknown(key, [each for each in known if each != "tries" or "task" not in entry])
            if found := _formulas(entry, key, options, names):
                formulas |= found
            else:
                _check_value(entry, key, options)
    return formulas


def check_own_task(entry: Entry, noting: Noting) -> None:
    for key in entry:
        with noting(key):
            refuse_unknown(key, [*own.KEYS, "title", "text", "marks", "source"])
            _check_value(entry, key, ())
    own.own_task(entry, noting)


def check_part(fields: Entry, names: frozenset[str], noting: Noting) -> dict[str, Formula]:
    if task_of(fields, 2) or not fields.keys() & {*SUBJECTS}:
        with noting(next((key for key in ("task", "function", "accept", "within") if key in fields), "")):
            if task_of(fields, 2):
                raise InputError("A coding task is an exercise of its own, and cannot be a part.")
            raise InputError("A part needs one of these: answer, find, choices, written, test, value, method.")
        return {}
    return check_entry(fields, ["tries", "solution"], noting, names)


def check_wording(entry: Entry, noting: Noting) -> None:
    with noting("text"):
        read_template(entry.get("text", ""))
