"""Stage 1, for a list that has only commas and spaces. Either may separate numbers, or group the digits of one."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product

from primality.reading.lists.aligned import aligned_grid
from primality.reading.lists.delimited import commas_only_group, delimited, has_words, row_of, usual_width
from primality.reading.lists.model import NAMES, SAMPLE, Grid, Line, Row, Settings, is_number
from primality.reading.lists.spacing import hidden, hidden_in_row
from primality.reading.lists.tidying import Listed
from primality.reading.lists.titles import stands_apart

_WIDE_GAP = r",\s++|[ \xa0]{2,}+|\t|,\Z"
_SPACE = r"[ \xa0\t]"
_SEVERAL = re.compile(r"(?!\d\d? \d\d?\Z)\d++(?: ++[1-9]\d*+)++")
_PART_OF_A_TITLE = re.compile(r"(?:[^\W\d]°|[#№(])?\d[-+\d.,/:]*+\(?[a-z]?[):]?")
_CELLS_JUDGED = 40


def cut_at(lines: Sequence[Line], pattern: str) -> Iterator[Row]:
    if len(pattern) < 2:
        yield from (Row(row.line, [*filter(None, row.cells)]) for row in delimited(lines, pattern or "\x1f"))
        return
    hide = hidden_in_row if pattern == _WIDE_GAP else hidden
    for number, line in lines:
        if cells := [*filter(None, re.split(pattern, hide(line).strip("\t;")))]:
            yield row_of(number, cells)


def _header(above: Sequence[Line], body: Sequence[Line], pattern: str, rows: list[Row]) -> Row | None:
    """The line above, if it has a heading for each column. Over bare numbers, a sentence is no header."""
    header = next(cut_at(above[-1:], pattern), None)
    if not header or any(map(_PART_OF_A_TITLE.fullmatch, header.cells)):
        return None
    if len(header.cells) not in {usual_width(rows), max((len(row.cells) for row in rows), default=0)} - {1}:
        return None
    line = above[-1][1]
    is_sentence = line.endswith((":", ".")) or (
        line[0].isupper() and line[1:].islower() and header.cells[0].lower() not in NAMES
    )
    is_title = is_sentence or stands_apart([above[-1], *body[:20]], 0)
    return None if is_title and header.cells == line.split(" ") and not has_words(rows) else header


def _grid(above: Sequence[Line], listed: Listed, pattern: str, settings: Settings) -> Grid:
    grid = Grid(partial(cut_at, listed.lines, pattern), settings, is_run=listed.is_run)
    header, titles = _header(above, listed.lines, pattern, grid.sample), [Row(i, [line]) for i, line in above]
    grid.titles = [*titles[:-1], header] if header else titles
    return grid


def _is_headed(grid: Grid) -> bool:
    return bool(grid.titles and len(grid.titles[-1].cells) > 1)


def _is_regular(grid: Grid) -> bool:
    header = [*(grid.titles or ())][-1:] * _is_headed(grid)
    return len({len(row.cells) for row in grid.sample + header}) == 1


def _fit(grid: Grid) -> float:
    """The share of the cells that are numbers. The pieces of 1 000 003 are none, and neither is the 1: of `1: 561`."""
    rows = [
        [c for c in row.cells[:_CELLS_JUDGED] if c not in (f"{i}:", f"{i + 1}:")] for i, row in enumerate(grid.sample)
    ]
    whole = (
        cells
        for cells in rows
        if not (cells and cells[0][:1] != "0" and any(re.fullmatch(r"0\d\d?", c) for c in cells))
    )
    numbers = sum(is_number(cell) and not re.match(r"\d{4,}+\s++\d", cell) for cells in whole for cell in cells)
    return numbers / max(1, sum(map(len, rows)))


def _is_table_of_words(grid: Grid) -> bool:
    """One space sets words apart from a number only under a header, or before it. So `5 million` is one cell."""
    rows, width = grid.sample, usual_width(grid.sample)
    regular = [row.cells for row in rows if len(row.cells) == width and any(map(is_number, row.cells[:_CELLS_JUDGED]))]
    if width < 2 or not (2 * len(regular) > len(rows) or _is_headed(grid)) or not has_words(rows):
        return False
    begin_with_words = len(regular) == len(rows) > 1 and all(cells[0].isalpha() for cells in regular)
    return grid.settings["spaces"] == "thousands" or _is_headed(grid) or begin_with_words


def _is_only_grouped(grid: Grid) -> bool:
    """Ragged pieces among undivided numbers, as in 7, then 1,234, then 12,345,678, are thousands."""
    widths = [len(row.cells) for row in grid.sample]
    is_regular = len({*widths[:-1]}) <= 1 and widths[-1] <= widths[0]
    return 1 in widths and not is_regular and any(len(row.cells) > 1 and len(row.cells[0]) < 3 for row in grid.sample)


def _plausible(grids: list[Grid]) -> list[Grid]:
    """The first grid has the fewest cuts."""
    if tables := [*filter(_is_table_of_words, grids)]:
        return [max(tables, key=lambda grid: (_is_headed(grid), _is_regular(grid), _is_headed(grid) * _fit(grid)))]
    fits = [_fit(grid) * (len(grid.sample) == 1 or not has_words(grid.sample)) for grid in grids]
    best = [grid for grid, fit in zip(grids, fits, strict=True) if fit == max(fits) > 0.5]
    headed = [grid for grid in best or grids if _is_headed(grid)]
    return headed[:1] or [grid for grid in best if grid is best[0] or not _is_only_grouped(grid)] or grids[:1]


def _is_better(aligned: Grid, best: list[Grid]) -> bool:
    """Position says where the empty cells are. It overrules neither a regular table nor a doubt about bare numbers."""
    grid = best[0]
    is_as_full = usual_width(grid.sample) >= usual_width(aligned.sample) and _is_headed(grid) >= _is_headed(aligned)
    is_crooked = any(row.ends_out_of_line for row in aligned.sample)
    if _is_regular(grid) and (is_crooked or is_as_full) and grid.settings["spaces"] == "thousands" and len(best) == 1:
        return False
    pairs = zip(aligned.sample, grid.sample, strict=False)
    agrees = len(best) == 1 and all([*filter(None, a.cells)] == b.cells for a, b in pairs)
    return _is_headed(aligned) or ((agrees or has_words(aligned.sample)) and not _is_headed(grid))


def spaced_grids(above: Sequence[Line], listed: Listed, original: Sequence[str], given: Settings) -> list[Grid]:
    """Commas or spaces may separate if half of the lines have them."""
    sample = [hidden(re.sub(r'"[^"]*+"', "0", line[:10_000])) for _, line in listed.lines[:SAMPLE]]

    def common(pattern: str) -> bool:
        return 2 * sum(bool(re.search(pattern, line)) for line in sample) >= len(sample)

    is_spaced = common(rf"\S{_SPACE}+\S") or listed.is_run
    found = {"commas": common(",") or listed.is_run, "spaces": is_spaced or any(map(_SEVERAL.fullmatch, sample))}
    options = [[given[name]] if name in given else ["thousands", "separators"][: 1 + found[name]] for name in found]
    if "commas" not in given and not listed.is_run and commas_only_group([*above[-1:], *listed.lines[:SAMPLE]]):
        options[0] = ["thousands"]
    elif listed.is_bracketed and "commas" not in given and not any(re.search(r",0\d", line) for line in sample):
        options[0] = ["separators"]
    is_one_number = all(re.fullmatch(r"\d{1,3}(?: {2,}\d{3})*? {2,}0\d\d.*", line) for line in sample)
    is_one_number |= all("(" in line and is_number(line) for _, line in listed.lines[:SAMPLE])
    has_quotes = any('"' in line for _, line in listed.lines[:SAMPLE])
    patterns = {
        ("thousands", "thousands"): _WIDE_GAP
        * (common(rf"\S(?:{_WIDE_GAP})") and not is_one_number and not has_quotes),
        ("thousands", "separators"): rf",?{_SPACE}++|,\Z",
        ("separators", "thousands"): ",",
        ("separators", "separators"): rf"(?:,|{_SPACE})++",
    }
    grids: list[Grid] = []
    for commas, spaces in product(*options):
        grid = _grid(above, listed, patterns[commas, spaces], {"commas": commas, "spaces": spaces})
        if same := next((other for other in grids if other.sample == grid.sample), None):
            same.titles = grid.titles if _is_headed(grid) else same.titles
        elif grid.sample:
            grids.append(grid)
    best = _plausible(grids) if grids else []
    if not is_spaced and len(grids) == 2 and grids[0].settings["spaces"] != grids[1].settings["spaces"]:
        best.append(grids[0])  # the few lines with spaces may be slips
    is_open = (
        "spaces" not in given and given.get("commas") != "separators" and not (listed.is_bracketed or listed.is_run)
    )
    aligned = aligned_grid(above, listed.lines, original) if is_open and best else None
    return [aligned] if aligned and _is_better(aligned, best) else [grid for grid in grids if grid in best]
