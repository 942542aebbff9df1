"""What the page says about a number before any test is run."""

from collections.abc import Mapping

from primality.algorithms.catalogue import FACTOR, HOPELESS_SECONDS, TESTS, find, find_method, suggestion
from primality.algorithms.factoring.result import AUTO
from primality.arithmetic.forms import fermat_index, mersenne_exponent, proth_form
from primality.core.digits import abbreviated, digit_count, to_decimal
from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.core.markup import duration
from primality.messages import CalculationReading, Caution, Fit, NumberReading, Typed
from primality.reading.expression import Expression, parse
from primality.reading.functions import MOD, nodes
from primality.reading.logic import gives
from primality.reading.numbers import evaluating
from primality.reading.remarks import remark_on
from primality.running.problem import resumes, settings_for, working_of

_LONG_SECONDS = 120
_DEFAULTS = {name: settings_for(algorithm, {}) for name, algorithm in TESTS.items()}


def _form(n: int) -> str | None:
    if n < 5:
        return None
    if p := mersenne_exponent(n):
        return f"the Mersenne number 2^{{{p}}} − 1"
    if k := fermat_index(n):
        return f"the Fermat number F_{{{k}}}"
    if form := proth_form(n):
        return f"the Proth number {abbreviated(form[0], 30)} · 2^{{{form[1]}}} + 1"
    return None


def _fit(n: int, name: str) -> Fit:
    algorithm = TESTS[name]
    if n >= 2 and algorithm.refusal(n):
        return "no"
    return "slow" if algorithm.estimate(n, _DEFAULTS[name]) > HOPELESS_SECONDS else "yes"


def _warning(n: int, name: str, options: Mapping[str, object]) -> Caution | None:
    algorithm = find(name)
    try:
        seconds = algorithm.estimate(n, settings_for(algorithm, options))
    except InputError:
        return None  # the run will say what is wrong with the option
    text = algorithm.refusal(n) if n >= 2 else None
    if seconds > _LONG_SECONDS:
        time = duration(seconds)
        text = f"If this number is prime, this test would take {'about ' if time[0].isdigit() else ''}{time}."
        text += " You can stop, and go on later." * resumes(algorithm, n)
    if text is None:
        return None
    better = suggestion(n).id
    return {
        "text": text,
        "hopeless": seconds > HOPELESS_SECONDS,
        "suggestion": None
        if better == name or (_LONG_SECONDS < seconds <= HOPELESS_SECONDS and algorithm.resumes)
        else better,
    }


def _to_factor(expression: Expression, typed: Typed) -> Quiet[CalculationReading]:
    method = yield from find_method(typed["factoring"]["method"] if "factoring" in typed else AUTO)
    n = yield from evaluating(expression)
    method.check(n)
    seconds = yield from method.estimate(n)
    warning: Caution | None = None
    if text := method.warning(seconds):
        better = method is not FACTOR and (yield from FACTOR.estimate(n)) < min(seconds, HOPELESS_SECONDS)
        warning = {"text": text, "hopeless": False, "suggestion": FACTOR.id if better else None}
    return {"algorithm": method.id, "remark": remark_on(typed["n"]), "value": None, "warning": warning}


def inspect(typed: Typed) -> Quiet[NumberReading | CalculationReading]:
    text = typed["n"]
    expression = parse(text)
    if expression.wish == "factor":
        return (yield from _to_factor(expression, typed))
    if expression.wish == "explain":
        algorithm, numbers = yield from working_of(expression)
        algorithm.check(*numbers)
        value = f"isprime({expression.text})" if gives(expression.tree) == "number" else None
        return {"algorithm": algorithm.id, "remark": remark_on(text), "value": value, "warning": None}
    n = yield from evaluating(expression)
    has_working = any(node.function.working or node.function is MOD for node in nodes(expression.tree))
    return {
        "value": to_decimal(n),
        "digits": digit_count(n),
        "form": _form(n),
        "remark": remark_on(text),
        "working": f"explain({expression.text})" if has_working else None,
        "fits": {name: _fit(n, name) for name in TESTS},
        "warning": _warning(n, typed["algorithm"], typed["options"]),
    }
