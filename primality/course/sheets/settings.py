"""From the keys of a built-in exercise to one student's case."""

from primality.algorithms import catalogue
from primality.algorithms.factoring.entry import method_id
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.asking.dice import Dice
from primality.core.digits import to_decimal
from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.core.markup import plain
from primality.course.exercises import drawing
from primality.course.questions.failing import with_values
from primality.course.questions.formulas import Values, value_for
from primality.course.questions.question import Part, at
from primality.course.sheets.entries import Entry, options_of, without_wish
from primality.course.version1 import variant as version1
from primality.course.versions import build
from primality.messages import Factoring, Setting, Typed
from primality.reading.evaluation import kind_of
from primality.reading.expression import parse
from primality.reading.functions import Value
from primality.reading.notation import typed
from primality.reading.numbers import read_number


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


def setting_for(entry: Entry, dice: Dice, version: int) -> Quiet[Setting]:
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
    return catalogue.every_algorithm()[name].name if (name := _algorithm(entry)) else "A value to work out"


def _as_typed(value: Value) -> str:
    if isinstance(value, tuple):
        return ", ".join(map(_as_typed, value))
    if type(value) is not int:
        raise InputError(f"A whole number is needed here, and this is {kind_of(value)}.")
    return to_decimal(value)


def entry_for(part: Part, values: Values) -> Quiet[Entry]:
    """With the student's values in place of the names. A `value` stays an expression, to be worked out."""
    entry = dict(part.fields)
    for name, formula in part.formulas.items():
        key, _, source = name.partition(" ")
        with at(part.index, key):
            if key == "value" and without_wish(entry[key])[0] != "factor":
                entry[key] = typed(with_values(formula.tree, values))
                continue
            text = _as_typed((yield from value_for(formula, values)))
            if source:
                entry[key] = entry[key].replace("{{" + source + "}}", text)
            else:
                entry[key] = f"factor({text})" if key == "value" else text
    return entry


def check_setting(entry: Entry, setting: Setting) -> Quiet[None]:
    n = (yield from build(setting)).problem.n
    if "test" in entry and n > 1 and (reason := catalogue.find(entry["test"]).refusal(n)):
        raise InputError(plain(reason))


def subject_of(entry: Entry) -> str:
    """The key that is blamed if it cannot be set."""
    return next((key for key in ("n", "value") if key in entry), "")
