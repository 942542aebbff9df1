"""The ways to cut a list's lines into cells, which differ in what its commas and spaces mean."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, product, starmap

from primality.core.generators import TICK, Work
from primality.reading.lists.aligned import aligned_table
from primality.reading.lists.model import NAMES, Line, Record, Settings, Sheet
from primality.reading.lists.spacing import hidden, hidden_in_row, shown
from primality.reading.numbers import resembles_number

_SAMPLE = 300
_CELLS_SAMPLED = 40
_CHUNK = 1000
_QUOTED = re.compile(r'"[^"]*+"')
_WIDE_GAP = r",\s++|[ \xa0]{2,}+|\t"
_SPACE = r"[ \xa0\t]"
_SEVERAL = re.compile(r"(?!\d\d? \d\d?\Z)\d++(?: ++[1-9]\d*+)++")
_PART_OF_A_TITLE = re.compile(r"(?:[^\W\d]°|[#№(])?\d[-+\d.,/:]*+\(?[a-z]?[):]?")
_THOUSANDS_GROUP = re.compile(r"0\d{1,2}")


@dataclass(eq=False)
class Cut:
    settings: Settings
    header: list[str]
    rows: list[Record]
    plausible: bool = True

    @property
    def width(self) -> int:
        return max(len(row.cells) for row in self.rows)

    @property
    def sample(self) -> list[list[str]]:
        """Rows from the start, and from all through."""
        rows = self.rows[:_SAMPLE] + self.rows[_SAMPLE :: len(self.rows) // _SAMPLE + 1]
        return [row.cells[:_CELLS_SAMPLED] for row in rows]


def _unguarded(cell: str) -> str:
    """A cell without the marks that keep a spreadsheet from changing it: '123 and ="123"."""
    cell = shown(cell).strip()
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1]
    return cell[1:].removesuffix("'") if cell.startswith("'") else cell


def _delimited(lines: list[Line], delimiter: str) -> Iterator[Record]:
    """A quote that is never closed spoils only its own line."""
    done = 0
    while done < len(lines):
        start = done
        remaining = (lines[i][1] + "\n" for i in range(start, len(lines)))
        reader = csv.reader(remaining, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                first, done = done, start + reader.line_num
                yield Record(lines[first][0], cells)
        except csv.Error:
            yield Record(lines[done][0], lines[done][1].split(delimiter))
            done += 1


def _records(lines: list[Line], separator: str) -> Work[list[Record]]:
    """At one character as in CSV, or else at a pattern."""
    rows: list[Record] = []
    split = (Record(number, [cell for cell in re.split(separator, line) if cell]) for number, line in lines)
    for count, row in enumerate(_delimited(lines, separator) if len(separator) == 1 else split):
        row.cells = [cell if cell.isdigit() else _unguarded(cell) for cell in row.cells]
        while row.cells and not row.cells[-1]:
            row.cells.pop()
        if row.cells:
            rows.append(row)
        if count % 256 == 0:
            yield TICK
    return rows


def _headings(cells: list[str]) -> list[str]:
    """The pieces of a title such as "MATH 341" head no columns, since a heading is no bare number."""
    return [] if any(len(cell) < 30 and _PART_OF_A_TITLE.fullmatch(cell) for cell in cells) else cells


def _cut(header: Line | None, body: list[Line], separator: str, settings: Settings) -> Work[Cut]:
    heads = yield from _records([(header[0], hidden(header[1]))] if header else [], separator)
    rows = yield from _records(body, separator)
    return Cut(settings, _headings(heads[0].cells if heads else []), rows or [Record(body[0][0], [""])])


def _numbers_among(cells: list[str]) -> int:
    if len(cells) > 1 and cells[0][0] != "0" and any(map(_THOUSANDS_GROUP.fullmatch, cells)):
        return 0  # the pieces of 1 000 003
    # Long numbers side by side would read as one. Whether to join them is judged in `wrapping`.
    return sum(resembles_number(cell) and not re.match(r"\d{4,}+\s++\d", cell) for cell in cells)


def _fit(cut: Cut) -> Work[float]:
    """The share of the cells that are numbers. A count of the lines, as in `1: 561`, is left out."""
    numbers = count = 0
    first = [row.cells[0] for row in cut.rows[:_SAMPLE]]
    is_numbered = any(first == [f"{i}:" for i in range(start, start + len(first))] for start in (0, 1))
    for cells in cut.sample:
        filled = [cell for cell in cells[is_numbered:] if cell]
        numbers, count = numbers + _numbers_among(filled), count + len(filled)
        yield TICK
    return numbers / max(count, 1)


def _is_table(cut: Cut) -> bool:
    """Most rows are as wide as the header, or as each other, and hold a number."""
    rows = cut.sample
    width = min(len(cut.header), _CELLS_SAMPLED) if len(cut.header) > 1 else len(rows[0])
    return width > 1 and 2 * sum(len(row) == width and any(map(resembles_number, row)) for row in rows) > len(rows)


def _has_words(cut: Cut) -> bool:
    rows = cut.sample
    return 2 * sum(any(re.search(r"[^\W\d]", c) and not resembles_number(c) for c in row) for row in rows) >= len(rows)


def _could_be_grouped_only(cut: Cut) -> bool:
    """Ragged pieces among undivided numbers, as in 7, then 1,234, then 12,345,678, are thousands."""
    widths = [len(row) for row in cut.sample]
    grid = len(set(widths[:-1])) <= 1 and widths[-1] <= widths[0]
    return 1 in widths and not grid and any(len(row) > 1 and len(row[0]) < 3 for row in cut.sample)


def _judge(cuts: list[Cut]) -> Work[None]:
    """The first cut is the coarsest. Only those that make the most numbers stay plausible."""
    fits = []
    for cut in cuts:
        fits.append((yield from _fit(cut)))
    headed = [cut for cut in cuts if len(cut.header) > 1 and _is_table(cut)]
    if tables := [cut for cut in cuts if _has_words(cut) and _is_table(cut)]:
        # Words are the other cells of a table only if more than one space sets them off, or a header.
        firm = [cut for cut in tables if cut.settings["spaces"] == "thousands" or cut in headed]
        best = sorted(firm, key=lambda cut: (cut not in headed, cut.settings["commas"] == "thousands"))[:1]
        if not best and len(cuts[0].rows) > 1:
            best = cuts[:1]
    else:
        best = []
    if not best:
        best = [cut for cut, fit in zip(cuts, fits, strict=True) if fit == max(fits) and (fit > 0.5 or cut is cuts[0])]
        by_commas = [cut for cut in cuts if cut.settings["spaces"] == "thousands" and _is_table(cut) and max(fits)]
        named = [cut for cut in cuts if cut.settings["spaces"] == "thousands" and _finds_the_column(cut, None)]
        best = best or headed[:1] or by_commas[:1] or named[:1] or cuts[:1]
        best = [cut for cut in best if cut in headed][:1] or best
        best = [cut for cut in best if cut is best[0] or not _could_be_grouped_only(cut)]
    for cut in cuts:
        cut.plausible = cut in best


def _is_rectangle(rows: list[Record]) -> bool:
    return len({len(row.cells) for row in rows}) == 1 and all(all(row.cells) for row in rows)


def _columns_of(cells: list[str], placed: list[str]) -> tuple[int, ...]:
    """The column in which each of the cells starts, when the same row is cut by position."""
    owners = [i for i, cell in enumerate(placed) for _ in cell.split()]
    starts = accumulate((len(cell.split()) for cell in cells), initial=0)
    return tuple(owners[start] for start in starts if start < len(owners))


def _is_sound(cut: Cut, placed: Cut) -> bool:
    """Whether a cut at the gaps shifted no row."""
    if not _is_rectangle(cut.rows) or (len(cut.header) > 1 and len(cut.header) != cut.width):
        return False
    if len(cut.header) <= 1:
        return _is_rectangle(placed.rows)
    if sum(map(bool, placed.header)) <= cut.width and cut.settings["spaces"] == "thousands":
        return True
    pairs = zip(cut.rows[:_SAMPLE], placed.rows, strict=False)
    rows = [(cut.header, placed.header), *((a.cells, b.cells) for a, b in pairs if not b.ends_out_of_line)]
    return len(set(starmap(_columns_of, rows))) == 1


def _finds_the_column(cut: Cut, column: str | None) -> bool:
    return len(cut.header) > 1 and any(name.lower() in (*NAMES, (column or "n").lower()) for name in cut.header)


def _by_position(sheet: Sheet, cuts: list[Cut], column: str | None) -> Work[Cut | None]:
    """For a table that is aligned by spaces, where a full cell or an empty one would shift the rest of its row."""
    plausible = [cut for cut in cuts if cut.plausible]
    if all(cut.settings["commas"] == "separators" for cut in plausible):
        return None
    if not (table := (yield from aligned_table(sheet))):
        return None
    placed = Cut({"commas": "thousands"}, _headings(list(map(_unguarded, table[0]))), table[1])
    for count, row in enumerate(placed.rows):
        row.cells = list(map(_unguarded, row.cells))
        if count % 256 == 0:
            yield TICK
    cells = [cell for row in placed.sample for cell in row]
    groups = [cell for cell in cells if re.fullmatch(r"\d++(?:[, ]\d++)++", cell)]
    if any(cell.endswith(",") for cell in cells) or (groups and len(plausible) > 1 and not placed.header):
        return None  # position does not say what those commas or spaces mean
    if 2 * sum(bool(re.search(r"\d{4}", cell)) or not resembles_number(cell) for cell in groups) > len(placed.sample):
        return None  # most rows overflow, so two columns have run together
    if _finds_the_column(placed, column) != any(_finds_the_column(cut, column) for cut in plausible):
        return placed if _finds_the_column(placed, column) else None
    return None if len(plausible) == 1 and _is_sound(plausible[0], placed) else placed


def cuts_of(sheet: Sheet, given: Settings) -> Work[list[Cut]]:
    """A separator is considered if half of the lines have it, or if it was given."""
    step = len(sheet.body) // (10 * _SAMPLE) + 1
    sample = [hidden(_QUOTED.sub("0", line[:10_000])) for _, line in sheet.body[::step]]

    def common(pattern: str) -> bool:
        return 2 * sum(bool(re.search(pattern, line)) for line in sample) >= len(sample)

    def in_header(mark: str) -> bool:
        head = sheet.header[1] if sheet.header else ""
        return mark in head and not re.search(r"\d", head) and any(mark in line for line in sample)

    for mark in sheet.declared or "\t;|":
        between, crowded = common(rf"[^{mark}][{mark}]+[^{mark}]"), common(r"\d,? \d")
        if sheet.declared or between or ((common(f"[{mark}]") or in_header(mark)) and not crowded):
            return [(yield from _cut(sheet.header, sheet.body, mark, {}))]

    hide = hidden_in_row if sheet.header and "  " in sheet.header[1] else hidden
    body: list[Line] = []
    for start in range(0, len(sheet.body), _CHUNK):
        body += [(number, hide(line).strip("\t;")) for number, line in sheet.body[start : start + _CHUNK]]
        yield TICK
    has_quotes = any('"' in line for _, line in body)
    spaced = common(rf"\S{_SPACE}+\S") or sheet.stream
    meanings = {
        "commas": common(",") or sheet.stream or in_header(","),
        "spaces": spaced or any(_SEVERAL.fullmatch(line) for _, line in body),
    }
    options = [
        [given[name]] if name in given else ["thousands", "separators"] if found else ["thousands"]
        for name, found in meanings.items()
    ]
    if sheet.bracketed and "commas" not in given and not any(re.search(r",0\d", line) for line in sample):
        options[0] = ["separators"]
    gaps = common(rf"\S(?:{_WIDE_GAP})|,\Z") and not all(
        re.fullmatch(r"\d{1,3}(?: {2,}\d{3})*? {2,}0\d\d.*", line) for line in sample
    )
    cuts: list[Cut] = []
    for commas, spaces in product(*options):
        separator = {
            ("thousands", "thousands"): rf"{_WIDE_GAP}|,\Z" if gaps and not has_quotes else "\x1f",
            ("thousands", "separators"): rf",?{_SPACE}++|,\Z",
            ("separators", "thousands"): ",",
            ("separators", "separators"): rf"(?:,|{_SPACE})++",
        }[commas, spaces]
        cut = yield from _cut(sheet.header, body, separator, {"commas": commas, "spaces": spaces})
        if same := next((other for other in cuts if other.rows == cut.rows), None):
            same.header = max(same.header, cut.header, key=lambda header: len(header) == same.width)
        else:
            cuts.append(cut)
    if len(cuts) > 1:
        yield from _judge(cuts)
    if not spaced and len(cuts) == 2 and cuts[0].settings["spaces"] != cuts[1].settings["spaces"]:
        cuts[0].plausible = True  # the few lines with spaces may be slips
    if "spaces" not in given and not sheet.bracketed and not has_quotes:
        placed = yield from _by_position(sheet, cuts, given.get("column"))
        return [placed] if placed else cuts
    return cuts
