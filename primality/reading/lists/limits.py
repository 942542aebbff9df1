"""Refuses a list that is past the limits, before any of it is parsed."""

import re
from itertools import islice

from primality.core.errors import InputError
from primality.reading.lists.model import MAX_NUMBERS, TOO_MANY

MAX_BYTES = 20_000_000
_MAX_LINES = 10 * MAX_NUMBERS
_SLACK = 100
_SHORT_LINE = re.compile(r"^[ \t]*+\d[^\n\r\\]{0,14}+\r?$", re.MULTILINE)
"""A longer one may be a piece of a wrapped number."""
_NEXT_NUMBER = re.compile(r"\d[,;|\t ]++(?:\d\d?+|\d{4,}+)(?!\d)(?=[,;|\t ])")
_GROUP = re.compile(r"[, ]\d{3}")


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"The list is larger than the limit of {MAX_BYTES // 10**6} MB.")


def _has_more(pattern: re.Pattern[str], text: str, most: int) -> bool:
    return len(text) > 2 * most and any(islice(pattern.finditer(text), most, None))


def refuse_too_many(text: str) -> None:
    """A table may hold more numbers than the limit, since one column is tested. One line may not."""
    if max(text.count("\n"), text.count("\r")) > _MAX_LINES:
        raise InputError(TOO_MANY)
    if text.count("\n") > MAX_NUMBERS + _SLACK and _has_more(_SHORT_LINE, text, MAX_NUMBERS + _SLACK):
        raise InputError(TOO_MANY)
    for line in text.splitlines():
        if len(line) > MAX_NUMBERS and (
            _has_more(_NEXT_NUMBER, line, MAX_NUMBERS) or _has_more(_GROUP, line, _MAX_LINES)
        ):
            raise InputError(TOO_MANY)
