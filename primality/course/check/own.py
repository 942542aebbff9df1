"""Reads a teacher's own coding task. None of its code is run here."""

import ast
import re
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from functools import lru_cache
from itertools import islice

from primality.core.errors import InputError, quoted
from primality.core.generators import finish
from primality.course.check.family import Case, Family
from primality.course.check.task import Task
from primality.course.questions.formulas import read_formula, value_for
from primality.messages import Options
from primality.reading.functions import Value
from primality.reading.logic import as_list

KEYS = ("function", "solution", "cases", "forbid")
_MOST_FAMILIES, _MOST_CASES, _PROBES = 20, 5000, 10
_EXAMPLE = "1..100, or [[12, 18], [7, 5]] for two arguments"


def _name(text: str) -> str:
    if not (name := text.partition("(")[0].strip()).isidentifier():
        raise InputError(f"{quoted(text)} is not the name of a function. Give one such as count_divisors.")
    return name


def _parameters(source: str, name: str) -> tuple[str, ...]:
    try:
        body = ast.parse(source).body
    except (SyntaxError, ValueError, RecursionError) as error:
        raise InputError(f"The solution is not Python: {str(error).replace('<unknown>, ', 'its ')}.") from None
    if not (found := [each for each in body if isinstance(each, ast.FunctionDef) and each.name == name]):
        raise InputError(f"Give a solution in Python that has the line def {name}(…):.")
    names = [each.arg for each in (*found[-1].args.posonlyargs, *found[-1].args.args)]
    if not (needed := names[: len(names) - len(found[-1].args.defaults)]):
        raise InputError(f"In the solution, {name} needs at least one argument.")
    return tuple(needed)


def _cases(value: Value, parameters: tuple[str, ...]) -> list[Case]:
    """The value is a list of what the line has between its commas."""
    items = as_list(value)
    items = as_list(items[0]) if len(items) == 1 else items
    is_one_call = len(items) == len(parameters) > 1 and not any(isinstance(item, tuple) for item in items)
    cases = [items] if is_one_call else [item if isinstance(item, tuple) else (item,) for item in items]
    if not 0 < len(cases) <= _MOST_CASES:
        raise InputError(f"A family has 1 to {_MOST_CASES:,} cases, and this has {len(cases):,}.")
    if any(len(case) != len(parameters) or any(type(each) is not int for each in case) for case in cases):
        raise InputError(f"A case is one whole number for each of {', '.join(parameters)}. Write {_EXAMPLE}.")
    return cases  # type: ignore[return-value]


@lru_cache(maxsize=50)
def _families(text: str, parameters: tuple[str, ...]) -> tuple[Family, ...]:
    """Each line is a formula, which may have a title and a colon before it."""
    lines = [line.rpartition(":") for line in text.splitlines() if line.strip()]
    if not 0 < len(lines) <= _MOST_FAMILIES:
        raise InputError(f"Give 1 to {_MOST_FAMILIES} lists of cases, such as {_EXAMPLE}.")
    families = []
    for number, (title, _, formula) in enumerate(lines, 1):
        cases = _cases(finish(value_for(read_formula(f"[{formula}]", frozenset()), {})), parameters)
        families.append(Family(str(number), title.strip() or f"Cases {number}", cases.copy))
    return tuple(families)


def _forbidden(text: str) -> tuple[str, ...]:
    names = tuple(re.findall(r"[^\s,]+", text))
    for name in names:
        if not all(each.isidentifier() for each in name.split(".")):
            raise InputError(f"{quoted(name)} is not the name of a module or a function, such as math.gcd or pow.")
    return names


def own_task(fields: Options, noting: Callable[[str], AbstractContextManager[None]] = lambda _: nullcontext()) -> Task:
    """`noting` is told the key to which a mistake belongs."""
    with noting("function"):
        name = _name(fields["function"])
    with noting("solution"):
        parameters = _parameters(fields.get("solution", ""), name)
    with noting("cases"):
        families = _families(fields.get("cases", ""), parameters)
    with noting("forbid"):
        forbid = _forbidden(fields.get("forbid", ""))
    probes = tuple(islice((case for family in families for case in family.cases()), _PROBES))
    title = f"The function {name}"
    return Task("", title, "", families, fields["solution"], name, parameters, forbid, None, None, probes, "")
