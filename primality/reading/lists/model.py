"""A list as lines, as a grid of cells, and as the cells that are chosen."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import islice
from types import MappingProxyType
from typing import NamedTuple

from primality.core.errors import InputError
from primality.reading.numbers import resembles_number

MAX_NUMBERS = 100_000
TOO_MANY = f"The list has more than {MAX_NUMBERS:,} numbers, which is the limit."
NAMES = ("n", "number", "numbers", "candidate", "candidates", "integer", "integers")
"""A column with one of these headings holds the numbers."""
OFFERED = 12
"""The most columns that a question offers."""
SAMPLE, SAMPLED_CELLS = 300, 200
"""The first rows decide how a list is read, and the first cells of each."""
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ","}
CHOICES = {
    "separator": (*SEPARATORS, "space", "none"),
    "commas": ("thousands", "separators"),
    "spaces": ("thousands", "separators"),
    "lines": ("separate", "joined"),
    "comments": ("skipped", "read"),
}
SETTINGS = (*CHOICES, "column", "first_row")

Settings = Mapping[str, str]
Line = tuple[int, str]

is_number = lru_cache(4096)(resembles_number)


class Choice(NamedTuple):
    settings: Settings
    meaning: str


class AmbiguousListError(InputError):
    def __init__(self, message: str, readings: tuple[Choice, ...] = ()) -> None:
        super().__init__(message)
        self.readings = readings


class Entry(NamedTuple):
    line: int
    text: str
    problem: str | None = None


class Note(NamedTuple):
    text: str
    remedy: Settings = MappingProxyType({})
    """These settings include what it says was left out."""


class NumberList(NamedTuple):
    entries: list[Entry]
    notes: list[Note]


class Row(NamedTuple):
    line: int
    cells: list[str]
    ends_out_of_line: bool = False
    """Its last cell is the rest of a line that does not fit the table's columns."""


@dataclass(eq=False)
class Grid:
    """One way to cut a list. The rows are cut as they are asked for, so a way that is not taken costs little."""

    rows: Callable[[], Iterable[Row]]
    settings: Settings = field(default_factory=dict)
    titles: Sequence[Row] | None = None
    """The lines above the rows, if the cut had to set them apart. Otherwise they are among the rows."""
    is_run: bool = False
    """Its punctuation shows that its rows are only where one run of numbers was broken."""
    note: str = ""

    @cached_property
    def sample(self) -> list[Row]:
        return [row._replace(cells=row.cells[:SAMPLED_CELLS]) for row in islice(self.rows(), SAMPLE)]


@dataclass
class Reading:
    """A grid, with the cells of it that are tested."""

    grid: Grid
    meaning: str
    settings: Settings
    """What the user would give to choose it."""
    column: int | None = None
    """None is for every cell."""
    first_line: int = 0
    header: Sequence[str] = ()
    label: str | None = None
    """Only the rows that begin with this are tested."""

    def takes(self, row: Row) -> bool:
        return row.line >= self.first_line and (self.label is None or row.cells[0].lower() == self.label.lower())


def shortened(text: str, limit: int) -> str:
    shown = text if len(text) <= limit else f"{text[: limit * 2 // 3]}…{text[-(limit // 4) :]}"
    return "".join(c if c.isprintable() else " " for c in shown)


def grid_of(rows: Iterable[Row], titles: Sequence[Line] = (), note: str = "") -> Grid:
    """For a special format, which has found its rows itself."""
    listed = sorted(rows, key=lambda row: row.line)
    return Grid(lambda: listed, titles=[Row(number, [line]) for number, line in titles], note=note)
