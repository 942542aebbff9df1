"""The numbers in a pasted list or a saved file. What had to be assumed is said; what cannot be, is asked."""

import re
from dataclasses import dataclass

from primality.errors import InputError, quoted
from primality.reading.tables import (
    AmbiguousListError,
    Record,
    find_delimiter,
    is_number,
    records,
    split_lines,
)
from primality.reading.text import decode
from primality.work import TICK, Work

MAX_BYTES = 20_000_000
MAX_NUMBERS = 100_000
_NAMES = ("n", "number", "numbers", "candidate", "candidates", "integer", "integers")
_TOP = 20
_SAMPLE = 40
_MAX_COLUMNS = 200


@dataclass(frozen=True, slots=True)
class Entry:
    line: int
    text: str
    problem: str | None = None


@dataclass(frozen=True)
class NumberList:
    entries: list[Entry]
    notes: list[str]


def _looks_numeric(cell: str) -> bool:
    """True of a mistyped number too, so that it is reported and not skipped as a title."""
    return bool(re.match(r"[-+−(]*\d", cell) and not re.search(r"[^\W\d]{3}", cell)) or is_number(cell)


def _header_index(rows: list[Record], column: str | None) -> int:
    """The index of the last row above the data, or −1."""
    names = (*_NAMES, (column or "").lower())
    for i, row in enumerate(rows[:_TOP]):
        if any(cell.lower() in names for cell in row.cells if cell) and not any(map(_looks_numeric, row.cells)):
            return i
    return next((i for i, row in enumerate(rows[:_TOP]) if any(map(_looks_numeric, row.cells))), 0) - 1


def _named_column(column: str, header: list[str], width: int) -> int:
    names = [cell.lower() for cell in header]
    if column.lower() in names:
        return names.index(column.lower())
    if re.fullmatch(r"[0-9]{1,6}", column) and 1 <= int(column) <= width:
        return int(column) - 1
    known = f" The header has: {', '.join(map(quoted, header[:12]))}." if header else ""
    raise InputError(f"There is no column {quoted(column)}: give a name, a position from 1 to {width}, or all.{known}")


def _choose_column(header: list[str], data: list[Record], notes: list[str]) -> Work[int | None]:
    """The column of the numbers; None for all."""
    sample = data[:_SAMPLE]
    width = max(len(row.cells) for row in sample)
    if len(data) == 1 and len(header) <= 1 and width > 1 and all(map(_looks_numeric, data[0].cells[:_SAMPLE])):
        notes.append(f"Line {data[0].line} was read as {width:,} separate numbers.")
        return None
    numeric: dict[int, str] = {}
    for i in range(min(width, _MAX_COLUMNS) if width > 1 else 0):
        cells = [row.cells[i] for row in sample if i < len(row.cells) and row.cells[i]]
        good = [cell for cell in cells if is_number(cell) or re.fullmatch(r"[\d.,]+(E\+\d+)?", cell)]
        if good and 2 * len(good) >= len(cells):
            numeric[i] = good[0]
        yield TICK
    named = [i for i, cell in enumerate(header) if cell.lower() in _NAMES]
    if len(named) == 1:
        return named[0]
    if len(numeric) <= 1:
        return next(iter(numeric), 0)
    choices = {
        str(
            i + 1
        ): f"Column {i + 1}{f', {quoted(header[i])}' if i < len(header) else ''}, which starts {quoted(first, 16)}"
        for i, first in list(numeric.items())[:12]
    }
    raise AmbiguousListError("More than one column holds numbers.", "column", choices | {"all": "Every cell"})


def _entry(row: Record, index: int, header: list[str]) -> Entry:
    if index < len(header) > 1 and len(row.cells) > len(header):
        problem = "The row has more cells than the header. Put quotes around a number that has commas in it."
        return Entry(row.line, ",".join(row.cells), problem)
    if index >= len(row.cells) or not row.cells[index]:
        return Entry(row.line, "", f"The row has nothing in column {index + 1}.")
    return Entry(row.line, row.cells[index])


def read_list(content: str | bytes, column: str | None = None, commas: str | None = None) -> Work[NumberList]:
    """Find the numbers in a list. They are left as text, so that each bad one can get its own message."""
    if len(content) > MAX_BYTES:
        raise InputError(f"The list is larger than the limit of {MAX_BYTES // 10**6} MB.")
    if commas not in (None, "thousands", "separators"):
        raise InputError("Commas are either thousands or separators.")
    lines = split_lines(decode(content) if isinstance(content, bytes) else content.lstrip("\ufeff"))
    notes: list[str] = []
    delimiter: str | None
    if declared := re.fullmatch(r'"?sep=([,;|\t])"?', lines[0].strip(" ")):
        delimiter, lines[0] = declared[1], ""
    else:
        delimiter = find_delimiter(lines, commas, notes)

    too_many = InputError(f"The list has more than {MAX_NUMBERS:,} numbers, which is the limit.")
    rows: list[Record] = []
    for row in records(lines, delimiter):
        rows.append(row)
        if len(rows) > MAX_NUMBERS + _TOP:
            raise too_many
        if len(rows) % 256 == 0:
            yield TICK
    top = _header_index(rows, column)
    header, data = rows[top].cells if top >= 0 else [], rows[top + 1 :]
    if not data:
        raise InputError("The list has no numbers in it.")
    if header:
        notes.append(
            f"Line {rows[top].line} ({quoted(', '.join(header))}) was taken as the "
            f"header{', under a title' if top else ''}."
        )

    width = max(len(header), *(len(row.cells) for row in data))
    if column is None:
        index = yield from _choose_column(header, data, notes)
    else:
        index = None if column == "all" else _named_column(column, header, width)
    if index is None:
        entries = [Entry(row.line, cell) for row in data for cell in row.cells if cell]
    else:
        entries = [_entry(row, index, header) for row in data]
        if width > 1:
            notes.append(f"The numbers were taken from column {index + 1}.")
    if index is not None and any(re.fullmatch(r"(grand )?(total|sum):?", c.lower()) for c in data[-1].cells):
        notes.append(f"Line {data[-1].line} looks like a total. It was tested like the others.")
    if len(entries) > MAX_NUMBERS:
        raise too_many
    yield TICK
    grouping = re.compile(r"\d[, ]\d{3}")
    if grouped := next((entry for entry in entries if not entry.problem and grouping.search(entry.text, 0, 20)), None):
        notes.append(
            f"Commas and spaces inside a number, as on line {grouped.line} ({quoted(grouped.text)}), "
            "were read as grouping thousands."
        )
    return NumberList(entries, notes)
