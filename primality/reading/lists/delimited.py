"""Stage 1, for a table with a character between its cells. A regular one is that table, whatever its cells hold."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import zip_longest

from primality.reading.lists.model import NAMES, SAMPLE, SEPARATORS, Grid, Line, Row, Settings, is_number
from primality.reading.lists.spacing import hidden, shown
from primality.reading.lists.tidying import Text

_LINES_IN_A_CELL = 200
_GROUPED = re.compile(r"(?<![\d,])\d{1,3}(?:,\d{3})++(?!\d)")
_BETWEEN_COMMAS = re.compile(r"(?:\A|\D,)\d+,\D|\D,\d+\Z")


def _unguarded(cell: str) -> str:
    """A cell without the marks that keep a spreadsheet from changing it: '123 and ="123"."""
    cell = shown(cell).strip()
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1]
    return cell[1:].removesuffix("'") if cell.startswith("'") else cell


def row_of(line: int, cells: Iterable[str]) -> Row:
    return Row(line, [cell if cell.isdigit() else _unguarded(cell) for cell in cells])


def delimited(lines: Sequence[Line], mark: str) -> Iterator[Row]:
    """As in CSV. A quotation mark that is never closed spoils only its own line."""
    done = 0
    while done < len(lines):
        (number, line), count = lines[done], 1
        cells = (hidden(line) if "(" in line or "[" in line else line).split(mark)
        if '"' in line:
            rest = (lines[i][1] + "\n" for i in range(done, min(len(lines), done + _LINES_IN_A_CELL)))
            reader = csv.reader(rest, delimiter=mark, skipinitialspace=True, strict=True)
            try:
                cells, count = next(reader), reader.line_num
            except csv.Error:
                count = 1
        done += count
        if any((row := row_of(number, cells)).cells):
            yield row


def usual_width(rows: Sequence[Row]) -> int:
    """Of widths that are as common, that of the last rows, which are no titles."""
    return Counter(len(row.cells) for row in reversed(rows)).most_common(1)[0][0] if rows else 0


def has_words(rows: Sequence[Row]) -> bool:
    """Whether some column holds mostly text. Digits with spaces between them are only badly cut numbers."""
    columns = ([*filter(None, cells)] for cells in zip_longest(*(row.cells[:20] for row in rows)))
    return any(
        2 * sum(not (re.fullmatch(r"[\d\s,]+:?", c) or is_number(c)) for c in cells) > len(cells) for cells in columns
    )


def _lines_of(text: Text, mark: str) -> list[Line]:
    """A row may begin like a comment, as `#1,561` does. It is a row if it is in line, and text is in that column."""
    rows = [row for row in delimited(text.lines[:SAMPLE], mark) if sum(map(bool, row.cells)) > 1]
    widths, starts = {len(row.cells) for row in rows[1:]}, [is_number(row.cells[0]) for row in rows[1:] or rows]
    if not text.comments or 2 * sum(starts) >= len(starts) > 0:
        return text.lines

    def is_row(line: Line) -> bool:
        if re.match(r"\W?#\D", line[1]) or mark not in line[1]:
            return False
        cells = next(delimited([line], mark)).cells
        is_in_line = not widths or len(cells) in widths or f"{mark} " not in line[1]
        return is_in_line and (line[1].count('"') % 2 == 1 or len(cells) in widths or any(map(is_number, cells)))

    return sorted([*text.lines, *filter(is_row, text.comments)])


def _standing(grid: Grid, mark: str, is_forced: bool) -> tuple[int, bool]:
    """In how many rows it finds a number, if it makes a table; and whether all those rows and their header line up."""
    rows = grid.sample
    found = [i for i, row in enumerate(rows) if any(map(is_number, row.cells[:40]))]
    named = [i for i, row in enumerate(rows[: (found or [20])[0]]) if any(c.lower() in NAMES for c in row.cells)]
    if not (found or named):
        return 0, False
    body = rows[found[0] if found else named[0] + 1 :]
    widths = [len(row.cells) for row in body]
    above = [len(row.cells) for row in rows[: len(rows) - len(body)] if sum(map(bool, row.cells)) > 1 or mark != ","]
    is_headed = any(width > 1 and (width in widths or width > max(widths, default=0) > 1) for width in above)
    is_headed = is_headed or any(len(rows[i].cells) > 1 for i in named if not found or max(widths) == 1)
    is_table = is_headed or 2 * sum(width > 1 for width in widths) >= len(widths) > 0
    if mark == "," and not (is_headed or is_forced):
        is_table = is_table and has_words(body) and (len(rows) > 1 or sum(map(is_number, rows[0].cells)) == 1)
    return max(1, len(found)) * is_table, len({*widths, *above[-1:]}) == 1 and is_headed


def commas_only_group(lines: Sequence[Line]) -> bool:
    """As in `Ann  1,009`, where something else sets the cells apart."""
    with_commas = [line[:2000] for _, line in lines[:SAMPLE] if "," in line]
    is_grouped = not any("," in _GROUPED.sub("", line) for line in with_commas)
    is_headed_without = bool(lines) and bool(re.fullmatch(r"[^\d,]+ [^\d,]*[^\d,:]", lines[0][1]))
    is_headed_without = is_headed_without and {len(line.split()) for line in with_commas} == {len(lines[0][1].split())}
    return is_grouped and (is_headed_without or any(re.search(r"  |[\t;|:]|,0", line) for line in with_commas))


def delimited_grids(text: Text, given: Settings) -> list[Grid]:
    """The table, if there is one. Two come only if two separators make equally good tables."""
    named = given.get("separator") or text.declared
    grids = {
        name: Grid(partial(delimited, _lines_of(text, mark), mark), {"separator": name})
        for name, mark in SEPARATORS.items()
        if name == named or (not named and any(mark in line for _, line in (*text.lines[:SAMPLE], *text.comments[:9])))
    }
    if named:
        return [*grids.values()]
    if (
        given.get("commas") == "thousands"
        or given.get("spaces") == "separators"
        or ("commas" not in given and commas_only_group(text.lines))
    ):
        grids.pop("comma", None)
    standing = {name: _standing(grid, SEPARATORS[name], "commas" in given) for name, grid in grids.items()}
    most = max((found for found, _ in standing.values()), default=0)
    tables = [name for name, (found, _) in standing.items() if 2 * found > most]
    best = sorted(tables, key=lambda name: standing[name][::-1], reverse=True)[:1]
    is_tied = best and best != ["comma"] and standing.get("comma") == standing[best[0]]
    if is_tied and all(_BETWEEN_COMMAS.search(line[:2000]) for _, line in text.lines[-3:]):
        best.append("comma")
    return [grids[name] for name in best]
