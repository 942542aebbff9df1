"""Stage 2: which cells of a grid are the numbers. The grid is judged as a whole."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise, zip_longest

from primality.core.errors import InputError, quoted
from primality.reading.lists.delimited import has_words, usual_width
from primality.reading.lists.model import NAMES, OFFERED, Grid, Reading, Row, Settings, is_number
from primality.reading.lists.titles import TOP, count_titles

_FRACTION = re.compile(r"-?\d+[.,](?!0+\Z)\d\d?")


def _columns(rows: Sequence[Row]) -> list[list[str]]:
    return [[*filter(None, cells)] for cells in zip_longest(*(row.cells for row in rows))]


def _filled(row: Row) -> int:
    return sum(map(bool, row.cells))


def _holds(row: Row, column: int) -> bool:
    return column < len(row.cells) and is_number(row.cells[column])


def _numeric(rows: Sequence[Row], header: Sequence[str] = ()) -> list[int]:
    """The columns that hold mostly whole numbers. A stray one among comments makes no such column."""
    columns = _columns(rows[:60])
    counts = [sum(is_number(cell) and not _FRACTION.fullmatch(cell) for cell in cells) for cells in columns]
    found = [i for i, cells in enumerate(columns) if 2 * counts[i] >= len(cells) > 0]
    least = 1 + bool(header) if header or not has_words(rows) else len(rows)
    found = [i for i in found if 3 * counts[i] > max(counts) or counts[i] == len(columns[i]) >= least]
    return found or [i for i, count in enumerate(counts) if count == max(counts) > 0]


def _top(rows: Sequence[Row], names: Sequence[str]) -> tuple[Row | None, int]:
    """A table's header, and the line at which its rows start. A title has no cells in line with the columns."""
    counts = [sum(map(is_number, cells)) for cells in _columns(rows[:60])]
    best = [i for i, count in enumerate(counts) if 2 * count > max(counts)]
    data = [i for i, row in enumerate(rows) if any(_holds(row, column) for column in best)]
    start = next((i for i in data if _filled(rows[i]) > 1), next(iter(data), len(rows)))
    if (
        all(_filled(rows[i]) == 1 for i in data[:3])
        and data
        and not any(_filled(row) > 1 for row in rows[data[0] : start])
    ):
        start = data[0]
    for i, row in enumerate(rows[:TOP]):
        is_named = any(cell.lower() in names and (k in best or not best) for k, cell in enumerate(row.cells))
        is_first = not any(_filled(above) >= _filled(row) for above in rows[:start])
        is_in_line = _filled(row) > 1 or len(row.cells) == usual_width(rows)
        if is_named and is_in_line and (i < start or (is_first and 2 * sum(k <= i for k in data) <= len(data))):
            return row, row.line + 1
    above = rows[:start]
    apart = max((i for i in range(1, start) if rows[i].line > rows[i - 1].line + 1 and _filled(rows[i]) > 1), default=0)
    fullest = max(map(_filled, above[apart:]), default=0)
    if fullest < 2 and max(map(_filled, rows)) < 2:
        count = count_titles([(row.line, "".join(row.cells)) for row in rows])
        return None, rows[count].line if count < len(rows) else rows[-1].line + 1
    if fullest < 2:
        return None, rows[data[0]].line if data else 0
    i = next(i for i in range(apart, start) if _filled(rows[i]) == fullest)
    while i + 1 < start and _filled(rows[i + 1]) == fullest:
        i += 1
    return rows[i], rows[i].line + 1


def _counts_from(rows: Sequence[Row], column: int) -> int | None:
    """The first value of a column that goes up by one in each row, but for a few slips."""
    cells = [re.fullmatch(r"(-?\d{1,30})(?:\.0*)?", "".join(row.cells[column : column + 1])) for row in rows]
    starts = Counter(int(cell[1]) - i for i, cell in enumerate(cells) if cell)
    return next((start for start, count in starts.items() if 4 * count >= 3 * len(rows)), None)


def _rises(rows: Sequence[Row]) -> bool:
    cells = [re.sub("[, ]", "", cell) for row in rows for cell in row.cells if cell]
    sizes = [(len(cell), cell) for cell in cells if cell.isdigit()]
    return len(sizes) >= max(6, 0.9 * len(cells)) and all(a < b for a, b in pairwise(sizes))


def _candidates(rows: Sequence[Row], header: Sequence[str], numeric: list[int]) -> list[int]:
    """The column with a heading such as n, or else all that hold numbers. One that only counts the rows is neither."""
    named = [i for i, name in enumerate(header) if name in NAMES]
    if named and "format_version" in header:  # our own export
        return named[:1]
    named = [i for i in named if i in numeric] or (named if len(numeric) != 1 else [])
    if len(numeric) > 1 and (first := (named or numeric)[0]) in numeric:
        start = None if "verdict" in header else _counts_from(rows, first)  # a number with a verdict was meant
        if len(rows) > 2 and start in ((0, 1) if named else range(-1, 6)):
            named, numeric = named[1:], [i for i in numeric if i != first]
        elif start is not None and ((start in (0, 1) and len(rows) > 1) or any(h.endswith("(n)") for h in header)):
            named = []
    return named if len(named) == 1 else numeric[:OFFERED] or [0]


def _likely(grid: Grid, rows: Sequence[Row], header: Sequence[str]) -> list[int | None]:
    """The plausible columns, with None for every cell."""
    width, is_spaced = max(len(row.cells) for row in rows), "separator" not in grid.settings
    numeric = _numeric(rows, header)
    is_run = grid.is_run or (len(numeric) > 2 and _rises(rows))
    if not header and (is_run or (len(rows) == 1 and len(numeric) > 1)):
        is_indexed = len(rows) == 1 and width == 2 and not grid.is_run and _counts_from(rows, 0) in (0, 1)
        return [1, None] if is_indexed else [None]
    columns = _candidates(rows, header, numeric)
    # Spaces that do not line up can leave the column n fused with its neighbour, under a heading such as "n rank".
    is_fused = any("n" in name.split() for i, name in enumerate(header) if [i] != columns) and "n" not in header
    return [*columns, None] if len(columns) > 1 or (is_spaced and header and (is_run or is_fused)) else [*columns]


def _position(column: str, header: Sequence[str], width: int) -> int:
    if column.lower() in (names := [name.lower() for name in header]):
        return names.index(column.lower())
    if re.fullmatch(r"[0-9]{1,6}", column) and 1 <= int(column) <= width:
        return int(column) - 1
    known = f" The header has: {', '.join(map(quoted, header[:OFFERED]))}." * bool(header)
    raise InputError(f"There is no column {quoted(column)}: give a name, a position from 1 to {width}, or all.{known}")


def readings_in(grid: Grid, given: Settings) -> list[Reading]:
    wanted, top = given.get("column"), next(reversed(grid.titles or ()), None)
    first_line = int(given.get("first_row", 0))
    if grid.titles is None and first_line:
        top = next((row for row in reversed(grid.sample) if row.line < first_line), None)
    elif grid.titles is None and grid.sample:
        top, first_line = _top(grid.sample, (*NAMES, (wanted or "n").lower()))
    if not (rows := [row for row in grid.sample if row.line >= first_line]):
        raise InputError("The list has no numbers in it.")
    is_header = top and (_filled(top) > 1 or grid.titles is None or top.cells[0].lower() == (wanted or "").lower())
    header = top.cells if top and is_header else []
    width = max(len(header), *(len(row.cells) for row in rows))

    columns: list[int | None] = [_position(wanted, header, width) if wanted and wanted != "all" else None]
    if width == 1:
        meaning = "One number on each line" if len(rows) > 1 else "One number"
        return [Reading(grid, meaning, grid.settings, None, first_line, header)]

    def reading(column: int | None) -> Reading:
        name = "".join(f", {quoted(name)}" for i, name in enumerate(header) if name and i == column)
        meaning = "Every number" if column is None else f"Column {column + 1}{name}"
        settings = {**grid.settings, "column": "all" if column is None else str(column + 1)}
        return Reading(grid, meaning, settings, column, first_line, header)

    return [*map(reading, columns if wanted else _likely(grid, rows, [name.lower() for name in header]))]
