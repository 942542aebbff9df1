"""Rows as CSV that a spreadsheet opens without changing anything, and that `read_list` reads back."""

import re
from collections.abc import Iterable

from primality.core.digits import to_decimal
from primality.experiments.experiment import Row
from primality.experiments.lists import ListRow

CSV_VERSION = 1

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


def _cell(value: object) -> str:
    """An apostrophe goes before anything that could be taken for a formula, a date or a number to round."""
    if isinstance(value, float):
        return f"{value:.6f}"
    text = _text(value)
    if text and not _SAFE_NUMBER.fullmatch(text) and not _WORD.match(text):
        text = "'" + text
    # Spreadsheets in many countries split at semicolons, after which a formula could start.
    text = re.sub(r"([;\t\r\n][ \"]*)(?=[=+@-])", r"\1'", text)
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text


def _line(values: Iterable[object]) -> str:
    return ",".join(map(_cell, values)) + "\r\n"


def _columns(row: Row) -> dict[str, object]:
    if not isinstance(row, ListRow):
        return row.values
    result = row.result
    evidence = {} if result is None else result.evidence
    return {
        "line": row.line,
        "input": row.input,
        "n": result.n if result is not None else row.input,
        "algorithm": None if result is None else result.algorithm,
        "verdict": None if result is None else result.verdict.value,
        "witness": evidence.get("witness"),
        "factor": evidence.get("factor"),
        "seed": None if result is None else result.seed,
        "error": row.error,
    }


class CsvWriter:
    """Gives the text for one row after another, with the header before the first."""

    _started = False

    def write(self, row: Row) -> str:
        columns = _columns(row) | {"format_version": CSV_VERSION}
        header = "" if self._started else _line(columns)
        self._started = True
        return header + _line(columns.values())
