"""Lines of CSV that a spreadsheet opens without changing or running anything."""

import re
from collections.abc import Iterable

from primality.core.digits import to_decimal

# Spreadsheets show 12 digits or more in scientific notation, and save them that way.
_SAFE_NUMBER = re.compile(r"0|[1-9][0-9]{0,10}")
_WORD = re.compile(r"[^\W\d_]")


def _text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int):
        return to_decimal(value)
    if isinstance(value, dict):
        return " * ".join(to_decimal(p) + (f"^{k}" if k > 1 else "") for p, k in value.items())
    if isinstance(value, list):
        return " ".join(map(_text, value))
    return "" if value is None else str(value)


def digits_cell(digits: str) -> str:
    return digits if _SAFE_NUMBER.fullmatch(digits) else "'" + digits


def _cell(value: object, decimals: int) -> str:
    """An apostrophe goes before anything that could be taken for a formula, a date or a number to round."""
    if isinstance(value, float):
        return f"{value:.{decimals}f}"
    text = _text(value)
    if text and not _SAFE_NUMBER.fullmatch(text) and not _WORD.match(text):
        text = "'" + text
    # Spreadsheets in many countries split at semicolons, after which a formula could start.
    text = re.sub(r"([;\t\r\n][ \"]*)(?=[=+@-])", r"\1'", text)
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text


def csv_line(values: Iterable[object], decimals: int = 6) -> str:
    return ",".join(_cell(value, decimals) for value in values) + "\r\n"
