"""Stage 3: every cell that holds a number is tested, or is counted in a note that says how to include it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, pairwise

from primality.core.errors import InputError, quoted
from primality.core.generators import TICK, Work
from primality.core.markup import counted
from primality.reading.lists.model import (
    MAX_NUMBERS,
    TOO_MANY,
    Entry,
    Line,
    Note,
    NumberList,
    Reading,
    Row,
    is_number,
    shortened,
)

_OUT_OF_LINE = "The row does not line up with the others, so its cells cannot be told apart."
_TOO_WIDE = "The row has more cells than the others. Put quotes around a number that has commas in it."
_GROUPING = re.compile(r"\d{1,3}[, ]\d{3}\b")


def _of_column(row: Row, column: int, width: int) -> Entry:
    line, cells, ends_out_of_line = row
    if ends_out_of_line and column >= len(cells) - 1:
        return Entry(line, " ".join(cells), _OUT_OF_LINE)
    if column >= len(cells) or not cells[column]:
        return Entry(line, ",".join(cells).rstrip(","), f"The row has nothing in column {column + 1}.")
    may_have_slid = (
        any(cells[width:]) if width else re.fullmatch(r"\d{1,3};0\d\d", ";".join(cells[column : column + 2]))
    )
    if may_have_slid and sum(map(is_number, cells)) > 1:
        return Entry(line, ",".join(cells), _TOO_WIDE)
    return Entry(line, cells[column])


def entries_of(reading: Reading, row: Row) -> list[Entry]:
    if reading.column is not None:
        return [_of_column(row, reading.column, len(reading.header))]
    cells = [*filter(None, row.cells)]
    if row.ends_out_of_line:
        return [Entry(row.line, " ".join(cells), _OUT_OF_LINE)]
    is_among_others = len(cells) > 1 and not reading.header and len(reading.grid.sample) > 1
    if is_among_others and re.search(r"[^\W\d]{2}", cells[0]) and not is_number(cells[0]):
        return [Entry(row.line, " ".join(cells), "This line starts with words, so the numbers in it were not read.")]
    return [Entry(row.line, cell) for cell in cells]


def described(reading: Reading) -> str:
    entries = (entry for row in reading.grid.sample if reading.takes(row) for entry in entries_of(reading, row))
    first = [shortened(entry.text, 20) for entry in islice((each for each in entries if not each.problem), 4)]
    return f"{reading.meaning}: {'; '.join([*first[:3], '…'] if len(first) > 3 else first)}"


def _numbers(cells: Iterable[str]) -> int:
    return sum(is_number(piece.strip(" \"'")) for cell in cells for piece in re.split(r"[,;|\t]", cell[:2000]))


def _uncommented(line: str) -> list[str]:
    """The numbers in a sentence are no cells."""
    bare = line.lstrip("#%/\\\"' ")
    return re.split(" +" if bare[:1].isdigit() else "  +", bare[:2000])


def _untested(count: int) -> str:
    return f"{counted(count, 'number')} that {'was' if count == 1 else 'were'} not tested"


def _on_the_top(rows: Sequence[Row]) -> Iterator[Note]:
    if rows:
        text = quoted(", ".join(filter(None, rows[-1].cells)))
        above = ", with what is above it" * (len(rows) > 1)
        yield Note(f"Line {rows[-1].line} ({text}) was passed over as a title or header{above}.")
    if holding := [row for row in rows if _numbers(row.cells)]:
        count, line = sum(_numbers(row.cells) for row in holding), holding[0].line
        yield Note(f"From line {line} on, that has {_untested(count)}.", {"first_row": str(line)})


def _on_the_choice(reading: Reading, entries: list[Entry], last: Row) -> Iterator[Note]:
    if reading.grid.note:
        yield Note(reading.grid.note)
    elif reading.column is not None:
        yield Note(f"The numbers were taken from column {reading.column + 1}.")
    elif any(a.line == b.line for a, b in pairwise(entries[:100])):
        yield Note(f"The list was read as {len(entries):,} separate numbers.")
    if reading.column is not None and any(re.fullmatch(r"(?i)(grand )?(total|sum):?", cell) for cell in last.cells):
        yield Note(f"Line {last.line} looks like a total. It was tested like the others.")
    if grouped := next(
        (e for e in entries if not e.text.isdigit() and not e.problem and _GROUPING.match(e.text)), None
    ):
        place = f"as on line {grouped.line} ({quoted(grouped.text)})"
        yield Note(f"Commas and spaces inside a number, {place}, were read as grouping thousands.")


def accounted(reading: Reading, comments: Sequence[Line]) -> Work[NumberList]:
    """The numbers are left as text, so that each bad one can get its own message."""
    entries, top, others = list[Entry](), [*(reading.grid.titles or ())], Counter[str]()
    unseen, column = dict(comments), reading.column
    for count, row in enumerate(reading.grid.rows()):
        if count % 256 == 0:
            yield TICK
        unseen.pop(row.line, None)
        if row.line < reading.first_line:
            top.append(row)
        elif not reading.takes(row):
            others[row.cells[0]] += is_number(row.cells[-1])
        else:
            entries += entries_of(reading, row)
            if column is not None and not reading.grid.note:
                others.update(
                    str(i + 1) for i, cell in enumerate(row.cells) if cell and i != column and is_number(cell)
                )
        if len(entries) > MAX_NUMBERS:
            raise InputError(TOO_MANY)
    notes = [*_on_the_top(top), *_on_the_choice(reading, entries, row)]
    for name, count in [*(+others).items()][:5]:
        place = f"Column {name}" if reading.label is None else f"The label {quoted(name)}"
        notes.append(Note(f"{place} has {_untested(count)}.", {"column": name or "all"}))
    if rest := sum([*(+others).values()][5:]):
        notes.append(Note(f"Further columns have {_untested(rest)}.", {"column": "all"}))
    holding = {number: count for number, line in unseen.items() if (count := _numbers(_uncommented(line)))}
    if holding:
        said = f"From line {min(holding)} on, comments have {_untested(sum(holding.values()))}."
        notes.append(Note(said, {"comments": "read"}))
    return NumberList(entries, notes)
