"""Whole numbers and expressions as people type them. docs/numbers.md lists the forms."""

import operator
import re
from typing import Any

from primality.arithmetic.kernels import backend
from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.reading.evaluation import Evaluation
from primality.reading.expression import AmbiguousError, Expression, better_message, is_labelled, parse
from primality.reading.functions import nodes
from primality.reading.literals import literal_value
from primality.reading.logic import is_arithmetic

_DATE = re.compile(r"[0-9]{4}([-/])[01][0-9]\1[0-3][0-9]|[0-3]?[0-9]([-/])[0-3]?[0-9]\2[0-9]{2,4}")


def _is_digits(text: str) -> bool:
    return text.isascii() and text.isdigit()


def resembles_number(text: str) -> bool:
    """Whether the text is written as one number or expression. Nothing is worked out, so this is quick."""
    if _is_digits(text):
        return True
    if _DATE.fullmatch(text) or is_labelled(text) or re.search(r":|[?=;]\Z", text) or not re.search(r"\d", text):
        return False
    try:
        tree, _, spelt = parse(text)
        if not is_arithmetic(tree):
            return False
        if spelt.startswith("0x") and "0x" not in text:  # hexadecimal in blocks, which a list looks for itself
            return False
        for operand in (tree, *(operand for node in nodes(tree) for operand in node.operands)):
            if isinstance(operand, str) and re.search(r"[,\s]", operand) and "e" not in operand.lower():
                literal_value(operand)
    except InputError as error:
        return isinstance(error, AmbiguousError)
    return True


def evaluating(expression: Expression) -> Quiet[int]:
    try:
        return (yield from Evaluation().number(expression.tree))
    except InputError as error:
        raise better_message(expression.text, error) from None


def reading(text: str) -> Quiet[int]:
    """The exact value of a number or an expression, as a work that can be stopped."""
    return int(text) if len(text) < 600 and _is_digits(text) else (yield from evaluating(parse(text)))


def read_number(text: str) -> int:
    """The same value, at once.

    >>> read_number("2¹²⁷−1") == read_number("M127") == 2**127 - 1
    True
    >>> read_number("1 000 003"), read_number("1e9+7"), read_number("3^-1 mod 7")
    (1000003, 1000000007, 5)
    """
    return int(text) if len(text) < 600 and _is_digits(text) else backend().finish(reading(text))


def as_integer(given: Any) -> int:
    """An integer of any type, or the text of one. Floats are refused, because they may have lost digits."""
    if isinstance(given, str):
        return read_number(given)
    try:
        return int(operator.index(given))
    except TypeError:
        raise InputError(f"An integer or its text is needed, not a {type(given).__name__}.") from None
