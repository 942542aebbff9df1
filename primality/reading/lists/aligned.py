"""Stage 1, for a table that is aligned by spaces. Its cells are found by position, since a gap may shrink to one space.

A set of positions in a line is an integer, with one bit for each character.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from primality.reading.lists.delimited import row_of
from primality.reading.lists.model import SAMPLE, Grid, Line, Row
from primality.reading.lists.spacing import hidden_in_row

_LONGEST = 10_000
_CELL = re.compile(r"\S++(?: \S++)*+")
_TWO_NUMBERS = re.compile(r"\d{4,} \d+|\d+ (?:\d\d?|\d{4,})")
_WIDE_GAP = re.compile(r"(?<=\S) {2,}+(?=\S)")

Span = tuple[int, int]


def _positions(pattern: re.Pattern[str] | str, line: str) -> list[int]:
    return [(1 << found.end()) - (1 << found.start()) for found in re.finditer(pattern, line)]


def _cells(line: str, edges: list[int]) -> list[str]:
    return [line[start:end].strip() for start, end in pairwise([0, *edges, len(line) + _LONGEST])]


def _narrow_gaps(header: str, rows: list[str]) -> Iterator[int]:
    """The single spaces between headings at which most rows have a space too, with a value under each heading."""
    for left, right in pairwise(re.finditer(r"\S++", header)):
        sides = [(row[left.start() : left.end() + 1], row[right.start() : right.end()]) for row in rows]
        parted = sum(bool(a.endswith(" ") and a.strip() and b.strip() and b[0] != "0") for a, b in sides)
        if right.start() == left.end() + 1 and 2 * parted > len(rows):
            yield 1 << left.end()


def _edges(header: str, rows: list[str]) -> list[int]:
    """Where the columns start. A gutter is blank in all the rows that line up, and each of their wide gaps has one."""
    covered, gaps, fitting = 0, {*_narrow_gaps(header, rows)}, list[str]()
    for line in [header, *sorted(rows, key=len)]:  # a row that overflows is long, and comes too late to spoil a gutter
        with_it, its_gaps = covered | sum(_positions(r"\S++", line)), gaps | {*_positions(_WIDE_GAP, line)}
        if all(gap & ~with_it for gap in its_gaps):
            covered, gaps, fitting = with_it, its_gaps, [*fitting, line]
    gutters = [blank.span() for blank in re.finditer("(?<=1)0++", f"{covered:b}"[::-1])]
    headings, *pieces = (_cells(line, [end for _, end in gutters]) for line in fitting)
    edges, in_numbers = set[Span](), set[Span]()
    for i, gutter in enumerate(gutters):  # not every gutter parts two columns: 1 009 has one inside it
        pairs = "\n".join(f"{row[i]} {row[i + 1]}" for row in pieces if row[i] and row[i + 1])
        edges |= {gutter} if headings[i] and headings[i + 1] and pairs and not re.search(r" 0\d\d\b", pairs) else set()
        in_numbers |= {gutter} if re.search(r"\b\d{1,3} \d{3}\b", pairs) else set()
    held = {tuple(gutter for gutter in gutters if gap >> gutter[0] & 1) for gap in gaps} - {()}
    for inside in sorted(held, key=lambda inside: (len(inside), inside)):
        if edges.isdisjoint(inside):
            edges.add(max(inside, key=lambda gutter: (gutter[1] - gutter[0], gutter not in in_numbers, gutter)))
    return sorted(end for _, end in edges) if 2 * len(pieces) >= len(rows) else []


def _row(number: int, line: str, edges: list[int], has_spaces: bool) -> Row:
    """A long value may push the rest of its row aside. Then only the cells that leave no doubt are placed."""
    cells, apart = _cells(line, edges), _CELL.findall(line)
    is_cut = any(len(line[edge - 1 : edge + 1].strip()) == 2 for edge in edges)
    if not is_cut and not any("  " in cell or (re.match(r"\d++ \d", cell) and cell not in apart) for cell in cells):
        return row_of(number, cells)
    for pieces in [line.split()] * (not has_spaces) + [apart]:
        if len(pieces) == len(cells):
            return row_of(number, pieces)
    placed = [a for a, _ in takewhile(lambda pair: pair[0] == pair[1] and " " not in pair[0], zip(apart[:-1], cells))]  # noqa: B905
    return row_of(number, [*placed, " ".join(apart[len(placed) :])])._replace(ends_out_of_line=True)


def aligned_grid(above: Sequence[Line], body: Sequence[Line], original: Sequence[str]) -> Grid | None:
    def as_written(line: Line) -> str:
        indentation = len(original[line[0] - 1]) - len(original[line[0] - 1].lstrip(" "))
        return " " * indentation + re.sub(r"\s", " ", line[1])

    top = [line for _, line in (*above[-1:], *body[:SAMPLE])]
    if not any("  " in line for line in top) or any(
        len(line) > _LONGEST or re.search('["\t]|, ', line) for line in top[1:]
    ):
        return None
    for header in [as_written(line) for line in above[-1:] if "  " in line[1] or not re.search(r"\b\d", line[1])] + [
        ""
    ]:
        lines = [hidden_in_row(as_written(line), header) for line in body[:SAMPLE]]
        edges = _edges(header, lines)
        headings, table = _cells(header, edges), [_cells(line, edges) for line in lines]
        has_spaces = sum(any(" " in cell for cell in cells) for cells in table) > 1

        def rows(header: str = header, edges: list[int] = edges, has_spaces: bool = has_spaces) -> Iterator[Row]:
            return (_row(line[0], hidden_in_row(as_written(line), header), edges, has_spaces) for line in body)

        grid = Grid(rows, {"commas": "thousands"}, [Row(number, [line]) for number, line in above])
        fitting = [row for row, cells in zip(grid.sample, table, strict=True) if row == row_of(row.line, cells)]
        fitting = [row for row in fitting if not any(map(_TWO_NUMBERS.fullmatch, row.cells))]
        if not edges or 2 * len(fitting) < len(table) or not (all(headings) or any(all(row.cells) for row in fitting)):
            continue
        if not header:  # a line above that does not line up is a header if it has a word for each column
            words = [_CELL.findall(line) for _, line in above[-1:] if "  " in line]
            headings = next((cells for cells in words if len(cells) == len(headings)), [])
        elif not all(headings[1:]) or ("  " not in header.strip() and not all(headings)):
            continue  # only an index in front goes without a heading
        if headings:
            grid.titles = [*(grid.titles or [])[:-1], row_of(above[-1][0], headings)]
        return grid
    return None
