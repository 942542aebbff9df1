"""Which cells are the numbers: all of them, or one column."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, pairwise

from primality.core.errors import InputError, quoted
from primality.core.generators import TICK, Work
from primality.reading.lists.cuts import Cut
from primality.reading.lists.model import NAMES, OFFERED, Entry, Reading, Record, Sheet
from primality.reading.numbers import read_number, resembles_number

_MAX_COLUMNS = 200
_ROWS_SAMPLED = 40
_OUT_OF_LINE = "The row does not line up with the others, so its cells cannot be told apart."
_PLAIN = re.compile(r"-?[\d.]{1,30}(?:[eE][-+]?\d\d?)?")


def _every_cell(cut: Cut) -> Iterator[Entry]:
    for row in cut.rows:
        if row.ends_out_of_line:
            yield Entry(row.line, " ".join(row.cells), _OUT_OF_LINE)
            continue
        if len(row.cells) == 1:
            yield Entry(row.line, row.cells[0])
            continue
        cells = [cell for cell in row.cells if cell]
        prose = re.search(r"[^\W\d]{2}", cells[0]) if len(cells) > 1 and not cut.header[1:] else None
        if prose and len(cut.rows) > 1 and not resembles_number(cells[0]):
            yield Entry(row.line, " ".join(cells), "This line starts with words, so the numbers in it were not read.")
        else:
            yield from (Entry(row.line, cell) for cell in cells)


def _entry(row: Record, index: int, width: int) -> Entry:
    if row.ends_out_of_line and index >= len(row.cells) - 1:
        return Entry(row.line, " ".join(row.cells), _OUT_OF_LINE)
    if index < width > 1 and len(row.cells) > width:
        problem = "The row has more cells than the header. Put quotes around a number that has commas in it."
        return Entry(row.line, ",".join(row.cells), problem)
    if index >= len(row.cells) or not row.cells[index]:
        return Entry(row.line, ",".join(row.cells), f"The row has nothing in column {index + 1}.")
    return Entry(row.line, row.cells[index])


def _reading(sheet: Sheet, cut: Cut, index: int | None, width: int, plausible: bool) -> Reading:
    """Of one column, or with no index of every cell."""
    notes, settings = list(sheet.notes), dict(cut.settings)
    header = cut.header if len(cut.header) > 1 else []
    if index is None:
        meaning = "Every number" if width > 1 else "One number on each line" if len(cut.rows) > 1 else "One number"
        if width > 1:
            settings["column"] = "all"
            notes.append(
                f"The list was read as {sum(bool(c) for row in cut.rows for c in row.cells):,} separate numbers."
            )
    else:
        settings["column"] = str(index + 1)
        meaning = f"Column {index + 1}{f', {quoted(header[index])}' if index < len(header) else ''}"
        notes.append(f"The numbers were taken from column {index + 1}.")
        if any(re.fullmatch(r"(grand )?(total|sum):?", cell.lower()) for cell in cut.rows[-1].cells):
            notes.append(f"Line {cut.rows[-1].line} looks like a total. It was tested like the others.")

    def entries() -> Iterator[Entry]:
        cells = _every_cell(cut) if index is None else (_entry(row, index, len(header)) for row in cut.rows)
        return chain(sheet.strays, cells)

    grouping = re.compile(r"\d[, ]\d{3}\b")
    plausible = plausible and cut.plausible
    has_groups = plausible and any(grouping.search(c, 0, 8) for row in cut.rows for c in row.cells if not c.isdigit())
    if has_groups and (
        grouped := next((e for e in entries() if grouping.search(e.text, 0, 8) and not e.problem), None)
    ):
        notes.append(
            f"Commas and spaces inside a number, as on line {grouped.line} ({quoted(grouped.text)}), "
            "were read as grouping thousands."
        )
    return Reading(settings, meaning, entries, notes, plausible)


def _numeric_columns(cut: Cut, width: int) -> Work[list[int]]:
    numeric = []
    for i in range(min(width, _MAX_COLUMNS)):
        cells = [row.cells[i] for row in cut.rows[:_ROWS_SAMPLED] if i < len(row.cells) and row.cells[i]]
        if cells and 2 * sum(map(resembles_number, cells)) >= len(cells):
            numeric.append(i)
        yield TICK
    return numeric


def _count_from(cut: Cut, index: int) -> int | None:
    """The first value of a column that goes up by one in each row, but for a few slips."""
    rows, starts = cut.rows[: 5 * _ROWS_SAMPLED], Counter[int]()
    for i, row in enumerate(rows):
        if index < len(row.cells) and _PLAIN.fullmatch(row.cells[index]):
            with suppress(InputError):
                starts[read_number(row.cells[index]) - i] += 1
    return next((start for start, count in starts.items() if 4 * count >= 3 * len(rows)), None)


def _rises_along_the_rows(cut: Cut) -> bool:
    cells = [cell.replace(",", "").replace(" ", "") for row in cut.rows for cell in row.cells]
    sizes = [(len(cell), cell) for cell in cells if cell.isdigit()]
    return len(sizes) >= max(6, 0.9 * len(cells)) and all(a < b for a, b in pairwise(sizes))


def _is_one_run(sheet: Sheet, cut: Cut, width: int) -> bool:
    """Its punctuation or its order shows that the rows are only where a run of numbers was broken."""
    return sheet.stream or (width > 2 and _rises_along_the_rows(cut))


def _is_index(start: int | None, rows: int, is_named: bool) -> bool:
    """Three rows that count up are no accident. Under a name such as n, they must count from 0 or 1."""
    return start is not None and rows > 2 and start in ((0, 1) if is_named else range(-1, 6))


def _may_be_index(start: int | None, rows: int, header: list[str]) -> bool:
    """Two rows that count from 0 or 1 leave a doubt, and so does any count beside a heading such as a(n)."""
    return start is not None and ((start in (0, 1) and rows > 1) or any(name.endswith("(n)") for name in header))


def _candidates(cut: Cut, header: list[str], numeric: list[int]) -> list[int]:
    """The columns that may be the numbers: the one named so, or else all that hold numbers. An index is neither."""
    named = [i for i, name in enumerate(header) if name in NAMES]
    if named and "format_version" in header:  # our own export
        return named[:1]
    if len(numeric) > 1 and (first := (named or numeric)[0]) in numeric:
        start = None if "verdict" in header else _count_from(cut, first)  # a number with a verdict was meant
        if _is_index(start, len(cut.rows), bool(named)):
            named, numeric = named[1:], [i for i in numeric if i != first]
        elif _may_be_index(start, len(cut.rows), header):
            named = []
    return named if len(named) == 1 else numeric[:OFFERED] or [0]


def _may_hide_n(cut: Cut, header: list[str], chosen: int) -> bool:
    """Spaces that do not line up can leave the column n fused with its neighbour, under a heading such as "n rank"."""
    fused = [i for i, name in enumerate(header) if "n" in name.split() and name != "n"]
    is_settled = any(name in NAMES for name in header) or (fused == [chosen] and len(header) == cut.width)
    return bool(cut.settings.get("commas") == "thousands" and fused and not is_settled)


def _likely(sheet: Sheet, cut: Cut, width: int, numeric: list[int]) -> list[int | None]:
    """The plausible columns, with None for every cell."""
    header = [cell.lower() for cell in cut.header] if len(cut.header) > 1 else []
    is_headed = len(header) == width or any(name in NAMES for name in header)
    if not is_headed and _is_one_run(sheet, cut, width):
        return [None]
    if not is_headed and len(cut.rows) == 1 and (len(numeric) > 1 or width > 2):
        # A single row is a list, though a pair may be the first row of a table with an index.
        return [1, None] if width == 2 and _count_from(cut, 0) in (0, 1) else [None]
    columns = _candidates(cut, header, numeric)
    return [*columns, None] if len(columns) > 1 or _may_hide_n(cut, header, columns[0]) else [*columns]


def _position(column: str, cut: Cut, width: int) -> int | None:
    names = [cell.lower() for cell in cut.header]
    if column.lower() in names:
        return names.index(column.lower())
    return int(column) - 1 if re.fullmatch(r"[0-9]{1,6}", column) and 1 <= int(column) <= width else None


def table_readings(sheet: Sheet, cuts: list[Cut], column: str | None) -> Work[list[Reading]]:
    readings, widest = [], 1
    for cut in cuts:
        width = cut.width
        if len(cut.header) > width and ((cut.settings.get("spaces") != "separators" and width > 1) or not cut.settings):
            width = len(cut.header)
        elif len(cut.header) != width and cut.settings.get("spaces") == "separators":
            cut.header = []  # a title, whose words head no columns
        widest = max(widest, width)
        if column is not None and column != "all":
            if (index := _position(column, cut, width)) is not None:
                readings.append(_reading(sheet, cut, index if width > 1 or index else None, width, True))
        elif width == 1 or column == "all":
            readings.append(_reading(sheet, cut, None, width, True))
        else:
            numeric = yield from _numeric_columns(cut, width)
            likely = _likely(sheet, cut, width, numeric)
            others = [*numeric[:OFFERED], None] if len(cut.rows) > 1 or len(cut.header) > 1 else [None]
            for index in sorted({*likely, *others}, key=lambda index: _MAX_COLUMNS if index is None else index):
                readings.append(_reading(sheet, cut, index, width, index in likely))
        yield TICK
    if not readings:
        header = max((cut.header for cut in cuts if cut.plausible), key=len)
        known = f" The header has: {', '.join(map(quoted, header[:OFFERED]))}." if header else ""
        raise InputError(
            f"There is no column {quoted(column or '')}: give a name, a position from 1 to {widest}, or all.{known}"
        )
    return readings
