"""Tables that are aligned by spaces. Their cells are found by position, since a gap may shrink to one space.

A set of positions in a line is an integer, with one bit for each character.
"""

import re
from dataclasses import dataclass, field
from itertools import pairwise, takewhile

from primality.core.generators import TICK, Work
from primality.reading.lists.model import Line, Record, Sheet
from primality.reading.lists.spacing import hidden_in_row, shown

_MAX_WORDS = 200
_MAX_LENGTH = 10_000
_ROWS_SAMPLED = 300
_CELL = re.compile(r"\S++(?: \S++)*+")

Span = tuple[int, int]


def _positions(spans: list[Span]) -> int:
    return sum((1 << end) - (1 << start) for start, end in spans)


def _gaps(line: str) -> list[Span]:
    """Two or more spaces between words, which always end a cell."""
    return [gap.span() for gap in re.finditer(r"(?<=\S) {2,}+(?=\S)", line)]


@dataclass
class _Grid:
    """The rows that line up: in each wide gap of any of them, some position is blank in all."""

    covered: int = 0
    gaps: set[Span] = field(default_factory=set)

    def take(self, line: str) -> bool:
        covered = self.covered | _positions([word.span() for word in re.finditer(r"\S++", line)])
        gaps = _gaps(line)
        at_risk = gaps if covered == self.covered else [*gaps, *self.gaps]
        if not all(_positions([gap]) & ~covered for gap in at_risk):
            return False
        self.covered = covered
        self.gaps.update(gaps)
        return True

    @property
    def gutters(self) -> list[Span]:
        """The stretches that are blank in every row."""
        return [blank.span() for blank in re.finditer("(?<=1)0++", f"{self.covered:b}"[::-1])]


def _narrow_gaps(header: str, rows: list[str]) -> set[Span]:
    """The single spaces between headings at which most rows have a space too, with a value under each heading."""
    gaps = set()
    for left, right in pairwise(list(re.finditer(r"\S++", header))[:_MAX_WORDS]):
        sides = [(row[left.start() : left.end() + 1], row[right.start() : right.end()]) for row in rows]
        parted = sum(bool(a.endswith(" ") and a.strip() and b.strip() and b[0] != "0") for a, b in sides)
        if right.start() == left.end() + 1 and 2 * parted > len(rows):
            gaps.add((left.end(), right.start()))
    return gaps


def _cells(line: str, edges: list[int]) -> list[str]:
    return [line[start:end].strip() for start, end in pairwise([0, *edges, len(line) + _MAX_LENGTH])]


def _edges(grid: _Grid, header: str, rows: list[str]) -> Work[list[int]]:
    """Where the columns start. Not every gutter parts two of them: 1 009 has one inside it, and so may a name.

    One does if it has a heading and values on each side. A wide gap must hold an edge too, and its widest gutter is
    taken.
    """
    gutters = grid.gutters
    headings, *pieces = (_cells(line, [end for _, end in gutters]) for line in [header, *rows[:_ROWS_SAMPLED]])
    edges, in_numbers = set[Span](), set[Span]()
    for i, gutter in enumerate(gutters):
        pairs = [f"{row[i]} {row[i + 1]}" for row in pieces if row[i] and row[i + 1]]
        if headings[i] and headings[i + 1] and pairs and not any(re.search(r" 0\d\d\b", pair) for pair in pairs):
            edges.add(gutter)
        if any(re.search(r"\b\d{1,3} \d{3}\b", pair) for pair in pairs):
            in_numbers.add(gutter)
        yield TICK
    held = {tuple(gutter for gutter in gutters if a <= gutter[0] and gutter[1] <= b) for a, b in grid.gaps}
    for inside in sorted(held - {()}, key=lambda inside: (len(inside), inside)):
        if edges.isdisjoint(inside):
            edges.add(max(inside, key=lambda gutter: (gutter[1] - gutter[0], gutter not in in_numbers, gutter)))
    return sorted(end for _, end in edges)


def _runs_into_a_number(line: str, edges: list[int]) -> bool:
    """The end of `Mersenne 13` may overflow into the next column, and look like the thousands of the number there."""
    return any(re.match(r"\d++ \d", cell) and cell not in _CELL.findall(line) for cell in _cells(line, edges))


def _pushed_aside(line: str, width: int, table: list[list[str]]) -> list[str] | None:
    """The cells of a row that does not line up, as when a long value pushed the rest along, if there is no doubt."""
    cells, words = _CELL.findall(line), line.split()
    if len(words) == width and not any(" " in cell for row in table for cell in row):
        return words
    only_ends_early = len(cells) < width and all(map(all, table)) and not any(" " in shown(cell) for cell in cells)
    return cells if len(cells) == width or only_ends_early else None


def _in_part(number: int, line: str, edges: list[int]) -> Record:
    """The cells that stand in their columns, and then the rest of the line."""
    cells = _CELL.findall(line)
    pairs = zip(cells[:-1], _cells(line, edges), strict=False)
    placed = [cell for cell, _ in takewhile(lambda pair: pair[0] == pair[1] and " " not in pair[0], pairs)]
    return Record(number, [*placed, " ".join(cells[len(placed) :])], ends_out_of_line=True)


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max(i for i, cell in enumerate(cells) if cell) + 1]


def _table(header: str, lines: dict[int, str]) -> Work[tuple[list[str], list[Record]] | None]:
    grid, fitting = _Grid(), dict[int, str]()
    grid.take(header)
    grid.gaps |= _narrow_gaps(header, list(lines.values())[:_ROWS_SAMPLED])
    is_sure_header = bool(grid.gaps)
    # A row that overflows is longer than the others, so it comes too late to spoil their gutters.
    for count, (number, line) in enumerate(sorted(lines.items(), key=lambda item: len(item[1]))):
        if grid.take(line):
            fitting[number] = line
        if count % 64 == 0:
            yield TICK
    if 2 * len(fitting) < len(lines) or len(grid.gutters) > _MAX_WORDS:
        return None
    edges = yield from _edges(grid, header, list(fitting.values()))
    sample = [_trimmed(_cells(line, edges)) for line in list(fitting.values())[:_ROWS_SAMPLED]]
    headings, width = _cells(header, edges), len(edges) + 1
    is_full = all(headings) or any(len(row) == width and all(row) for row in sample)
    if not edges or not is_full or any("  " in cell for row in sample for cell in row):
        return None
    if header and not all(headings[1:]):
        return None  # only an index in front goes without a heading
    if header and not is_sure_header and (len(fitting) < len(lines) or not all(headings)):
        return None  # the words of a title can stand over some columns by chance
    rows = []
    for count, (number, line) in enumerate(lines.items()):
        cells: list[str] | None = _trimmed(_cells(line, edges))
        if number not in fitting or _runs_into_a_number(line, edges):
            cells = _pushed_aside(line, width, sample)
        rows.append(Record(number, cells) if cells else _in_part(number, line, edges))
        if count % 64 == 0:
            yield TICK
    if 2 * sum(row.ends_out_of_line for row in rows) > len(rows):
        return None
    return (headings if header else []), rows


def _as_written(sheet: Sheet, line: Line) -> str | None:
    """With its indentation. None if it has no fixed positions, or lost a mark from its start."""
    written, text = sheet.original[line[0] - 1], line[1]
    indentation = len(written) - len(written.lstrip(" "))
    if not written.startswith(text, indentation) or "\t" in text or len(written) > _MAX_LENGTH:
        return None
    return " " * indentation + re.sub(r"\s", " ", text) if text.strip() else None


def aligned_table(sheet: Sheet) -> Work[tuple[list[str], list[Record]] | None]:
    """The headings and the rows, if the lines are such a table."""
    top = [sheet.header, *sheet.body[:_ROWS_SAMPLED]] if sheet.header else sheet.body[:_ROWS_SAMPLED]
    if not any("  " in line for _, line in top):
        return None
    header = (_as_written(sheet, sheet.header) if sheet.header else None) or ""
    if not _gaps(header) and re.search(r"(?<!\w)\d", header):
        header = ""  # a title, such as "The first 100 primes"
    lines = {}
    for count, line in enumerate(sheet.body):
        if (written := _as_written(sheet, line)) is None or len(written.split()) > _MAX_WORDS:
            return None
        lines[line[0]] = hidden_in_row(written, header)
        if count % 256 == 0:
            yield TICK
    table = (yield from _table(header, lines)) if header else None
    if table or not (table := (yield from _table("", lines))):
        return table
    # The line above does not line up. It is a header if it has a word for each column, and otherwise a title.
    width = max(len(row.cells) for row in table[1])
    headings = next((cells for cells in (_CELL.findall(header), header.split()) if len(cells) == width), [])
    return (headings, table[1]) if headings or not _gaps(header) else None
