"""Text cut into rows and cells: which character separates them, and what a comma means."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass

from primality.errors import InputError, quoted
from primality.reading.numbers import read_number

_SAMPLE = 500
_QUOTED = re.compile(r'"[^"]*+"')
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}(?:,\d{3})++")


class AmbiguousListError(InputError):
    """The list can be read in more than one way. Giving `option` one of the `choices` settles it."""

    def __init__(self, message: str, option: str, choices: dict[str, str]) -> None:
        super().__init__(message)
        self.option = option
        self.choices = choices
        """Each value, with what it means."""


@dataclass(slots=True)
class Record:
    line: int
    cells: list[str]


def is_number(text: str) -> bool:
    try:
        read_number(text)
    except InputError:
        return False
    return True


def split_lines(text: str) -> list[str]:
    return re.split(r"\r*\n|\r|\x85|\u2028", text)


def _comma_separates(lines: list[str], commas: str | None, notes: list[str]) -> bool:
    if commas:
        return commas == "separators"
    data = [line.strip() for line in lines if not re.search(r"[^\W\d]{2}|^\W*[^\W\d]\W*(,|$)", line)]
    with_commas = [line for line in data if "," in line]
    if not with_commas or not all(_THOUSANDS.fullmatch(line) for line in with_commas):
        return 2 * sum("," in line for line in lines) >= len(lines)
    widths = {line.count(",") for line in data}
    if len(widths) == 1 and any(line.strip() not in data and {line.count(",")} == widths for line in lines):
        notes.append("The commas were read as separating columns, because the header has as many.")
        return True
    if 0 in widths or any(",0" in line for line in with_commas):
        return False
    raise AmbiguousListError(
        f"The comma in {quoted(with_commas[0])} could group thousands, or separate numbers.",
        "commas",
        {"thousands": "Commas group thousands", "separators": "Commas separate numbers"},
    )


def find_delimiter(lines: list[str], commas: str | None, notes: list[str]) -> str | None:
    """The character between cells, or None if each line is one cell."""
    sample = [_QUOTED.sub("0", line) for line in lines[: 20 * _SAMPLE] if line.strip() and line[0] != "#"][:_SAMPLE]
    for delimiter in "\t;|":
        if sample and 2 * sum(delimiter in line for line in sample) >= len(sample):
            return delimiter
    if any("," in line for line in sample) and _comma_separates(sample, commas, notes):
        return ","
    spaced = [line for line in sample[:50] if re.fullmatch(r"\s*+\d++(?: ++\d++)++\s*+", line)]
    # Long numbers side by side would also read as one wrapped number, but not in a list.
    several = [line for line in spaced if not is_number(line) or len(line.split()[0]) > 3]
    return " " if several and 2 * len(spaced) >= len(sample[:50]) else None


def _unguarded(cell: str) -> str:
    """A cell without the marks that keep a spreadsheet from changing it: '123 and ="123"."""
    cell = cell.strip()
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell.removeprefix("'")


def records(lines: list[str], delimiter: str | None) -> Iterator[Record]:
    """The rows that are not empty or comments. A quote that is never closed spoils only its own line."""
    done = 0
    while done < len(lines):
        start = done
        remaining = (lines[i].strip(" ") + "\n" for i in range(start, len(lines)))
        reader = csv.reader(remaining, delimiter=delimiter or "\x1f", skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                first, done = done + 1, start + reader.line_num
                if record := _record(first, cells):
                    yield record
        except csv.Error:
            done += 1
            if record := _record(done, lines[done - 1].split(delimiter or "\x1f")):
                yield record


def _record(line: int, cells: list[str]) -> Record | None:
    cells = [_unguarded(cell) for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return Record(line, cells) if cells and not re.match(r"#(?![A-Z/]{3})(?!$)", cells[0]) else None
