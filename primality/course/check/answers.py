"""Reads what a function returns. Its kind is judged before its value."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from math import isclose
from numbers import Real
from typing import Any

from primality.core.errors import quoted

_MOST_ITEMS = 2_000_000
_KINDS = {bool: "True or False", int: "a whole number", float: "a number", list: "a list", str: "a text"}


@dataclass(frozen=True)
class Misfit:
    """An answer of the wrong kind."""

    got: str
    advice: str


def as_data(answer: Any) -> Any:
    """Any sequence becomes a list, and a set a sorted one."""
    if isinstance(answer, str | dict) or not isinstance(answer, Iterable):
        return answer
    items = sorted(answer) if isinstance(answer, set | frozenset) else islice(answer, _MOST_ITEMS)
    return [item if type(item) is int else as_data(item) for item in items]


def misfit(answer: Any, kind: type) -> Misfit | None:
    """Not truthiness: None from a forgotten return, or the word "composite", must not pass for an answer."""
    if kind not in _KINDS or (answer in (False, True) if kind is bool else isinstance(answer, kind)):
        return None
    if isinstance(answer, Real) and (kind is float or (kind is int and answer % 1 == 0)):
        return None
    wanted = f"Return {_KINDS[kind]}"
    if answer is None:
        return Misfit("returned None", f"{wanted}. Your function ends without a return, and printing is not returning.")
    if isinstance(answer, str):
        return Misfit(f"returned {quoted(answer)}", f"{wanted}, and not a word such as {quoted(answer)}.")
    other = f"a value of type {type(answer).__name__}"
    return Misfit(f"returned {other}", f"{wanted}, and not {other}.")


def agree(answer: Any, right: Any) -> bool:
    if isinstance(right, float) and isinstance(answer, Real):
        return isclose(answer, right, rel_tol=1e-9, abs_tol=1e-12)
    return bool(answer == right)
