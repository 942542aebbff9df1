"""What the formats share: integers, and the limits of size."""

import re
from collections.abc import Iterable

from primality.core.digits import MAX_DIGITS, from_decimal
from primality.core.errors import InputError, quoted
from primality.core.generators import TICK, Quiet

MAX_BYTES = 50_000_000
MAX_BLOCKS = 10_000


def integer(text: str, where: str) -> int:
    if not re.fullmatch(r"-?[0-9]+", text):
        raise InputError(f"{where}: {quoted(text)} is not a whole number in decimal digits.")
    if len(text) > MAX_DIGITS + text.startswith("-"):
        raise InputError(f"{where}: a number has more than {MAX_DIGITS:,} digits.")
    return from_decimal(text)


def integers(texts: Iterable[str], where: str) -> Quiet[list[int]]:
    values = []
    for text in texts:
        values.append(integer(text, where))
        yield TICK
    return values


def check_count(count: int) -> None:
    if count > MAX_BLOCKS:
        raise InputError(f"The certificate has more than {MAX_BLOCKS:,} steps, or factors in a step.")
