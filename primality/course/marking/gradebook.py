"""A gradebook's export: the people in it, and the same file with one more column.

Its headings may be in any language, so the columns are told apart by what they hold.
"""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from io import StringIO
from itertools import takewhile

from primality.core.errors import InputError
from primality.course.marking.spelling import is_identifier

LIMIT = 20_000_000
_SEPARATORS = ",;\t:"
_NAME = re.compile(r"[^\d@_=/]*[^\W\d_][^\d@_=/]*")
_IDENTIFIER = re.compile(r"\S+|\D+ \d+")
_MARK = re.compile(r"-?\d{1,3}(?:[.,]\d+)? ?%?|[-–]")
_POINTS_POSSIBLE = "Points Possible"
"""Canvas's row for the most that each column can have. Its import looks for these words in every language."""


@dataclass(frozen=True)
class Person:
    label: str
    """No two are alike. It stays the same when the gradebook is exported again."""
    name: str
    identifiers: tuple[str, ...]
    canvas_id: str
    row: int


@dataclass(frozen=True)
class _Row:
    cells: list[str]
    text: str
    """As the file has it, with its line ending."""


def _decoded(content: bytes) -> tuple[str, str]:
    """The text, and the encoding that turns it back into the same bytes."""
    if len(content) > LIMIT:
        raise InputError("The class list is too large to be a gradebook.")
    wide = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}.get(content[:2])
    for encoding in [wide] if wide else ["utf-8", "cp1252", "latin-1"]:
        try:
            if "\0" not in (text := content.decode(encoding)) and not content.startswith(b"%PDF"):
                return text, encoding
        except UnicodeDecodeError:
            continue
    raise InputError("The class list is not a text file. Export the gradebook as CSV, which Moodle calls plain text.")


def _rows(text: str, separator: str) -> list[_Row]:
    lines, rows, start = StringIO(text, newline="").readlines(), [], 0
    reader = csv.reader((line.lstrip("\ufeff") for line in lines), delimiter=separator, strict=True)
    try:
        for cells in reader:
            rows.append(_Row([cell.strip() for cell in cells], "".join(lines[start : reader.line_num])))
            start = reader.line_num
    except csv.Error:
        raise InputError(f"Line {start + 1} of the class list is damaged: its quotation marks do not pair.") from None
    return rows


def _separator(text: str) -> str:
    heading = re.sub(r'"[^"]*"', "", text.lstrip("\ufeff \r\n")[:100_000]).partition("\n")[0]
    return max(_SEPARATORS[:3] if any(each in heading for each in _SEPARATORS[:3]) else _SEPARATORS, key=heading.count)


def _mostly(cells: Sequence[str], holds: Sequence[object]) -> bool:
    return 3 * sum(map(bool, holds)) > 2 * len(cells)


def _name_columns(columns: list[list[str]]) -> list[int]:
    """The first column of names, and the next if that is the other half of each name. Logins have no capitals."""

    def has_names(cells: list[str]) -> bool:
        return _mostly(cells, [_NAME.fullmatch(each) and not each.islower() for each in cells])

    found = [i for i, cells in enumerate(columns) if has_names(cells)]
    if len(found) < 2 or found[1] != found[0] + 1:
        return found[:1]
    first, second = columns[found[0]], columns[found[1]]
    are_whole = all(" " in each or not each for each in first) and 2 * len({*second}) <= len(second) + 1
    return found[: 1 if are_whole else 2]


def _has_identifiers(cells: list[str], is_early: bool) -> bool:
    """Marks can all differ too. They come after a student's own columns."""
    filled = [*filter(None, cells)]
    if not filled or (not is_early and all(map(_MARK.fullmatch, filled))):
        return False
    return _mostly(filled, [*{each for each in filled if _IDENTIFIER.fullmatch(each)}])


class Gradebook:
    def __init__(self, content: bytes) -> None:
        text, self._encoding = _decoded(content)
        if text.lstrip("\ufeff \r\n")[:1] in ("{", "<"):
            raise InputError("The class list is no table. Export the gradebook as CSV.")
        self._separator = _separator(text)
        self._rows = _rows(text, self._separator)
        filled = [i for i, row in enumerate(self._rows) if any(row.cells)]
        if len(filled) < 2:
            raise InputError("The class list has no students. It needs a row of headings, and a row for each student.")
        self._width = max(len(row.cells) for row in self._rows)
        titles = takewhile(lambda i: sum(map(bool, self._rows[i].cells)) == 1 < self._width, filled[:-2])
        self._top, *below = filled[len([*titles]) :]
        self._headings = self._rows[self._top].cells
        if any("@" in each or each.isdigit() for each in self._headings[:2]):
            raise InputError("The first row of the class list must have headings, such as Name and Number.")
        self._is_canvas = {"ID", "Section"} <= {*self._headings}
        self.people = self._people([i for i in below if self._is_a_person(self._rows[i].cells)])

    def _is_a_person(self, cells: list[str]) -> bool:
        return not self._is_canvas or (any(cells[:3]) and _POINTS_POSSIBLE not in cells[0])

    def _people(self, rows: list[int]) -> list[Person]:
        table = [self._rows[i].cells + [""] * (self._width - len(self._rows[i].cells)) for i in rows]
        columns = [[*cells] for cells in zip(*table, strict=True)]
        canvas = self._headings.index("ID") if self._is_canvas else None
        names = _name_columns(columns) if canvas is None else [*range(canvas)]
        others = [i for i in range(len(columns)) if i not in names]
        identifying = [i for i in others if _has_identifiers(columns[i], i == others[0])]
        if not names and not identifying:
            raise InputError("No column of the class list has names, numbers, logins or e-mail addresses.")
        people, seen = [], Counter[str]()
        for row, cells in zip(rows, table, strict=True):
            identifiers = tuple(filter(None, (cells[i] for i in identifying)))
            name = " ".join(filter(None, (cells[i] for i in names))) or next(iter(identifiers), f"Row {row + 1}")
            own = next((each for each in (*filter(is_identifier, identifiers), *identifiers) if each != name), "")
            seen[label := name + f" ({own})" * bool(own)] += 1
            label += f" #{seen[label]}" * (seen[label] > 1)
            people.append(Person(label, name, identifiers, "" if canvas is None else cells[canvas], row))
        return people

    def _heading(self, title: str) -> str:
        """It can be no formula and no earlier column. Canvas takes a number in brackets for an assignment's own."""
        words = re.sub(r"[^\w .'-]|\A[\W_]+", " ", title.encode(self._encoding, "ignore").decode(self._encoding))
        heading = base = " ".join(words.split()) or "Marks"
        for count in range(2, len(self._headings) + 2):
            heading = f"{base} {count}" if heading in self._headings else heading
        return heading

    def with_marks(self, title: str, out_of: float, marks: Mapping[int, float]) -> bytes:
        """The marks are by `Person.row`. They have a decimal comma if the gradebook's own have one."""
        has_commas = any(re.fullmatch(r"\d+,\d\d?", cell) for row in self._rows for cell in row.cells)
        lines = []
        for i, row in enumerate(self._rows):
            mark = out_of if self._is_canvas and _POINTS_POSSIBLE in "".join(row.cells[:1]) else marks.get(i)
            cell = "" if mark is None else f"{mark:.2f}".replace(".", "," if has_commas else ".")
            cell = self._heading(title) if i == self._top else f'"{cell}"' if self._separator in cell else cell
            body = row.text.rstrip("\r\n")
            added = self._separator * (self._width + 1 - len(row.cells)) + cell if row.cells else ""
            lines.append(body + added + row.text[len(body) :])
        return "".join(lines).encode(self._encoding)
