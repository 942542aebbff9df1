"""The parts of a list, a reading of it, and the question that is asked when several are plausible."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import islice

from primality.core.errors import InputError

MAX_NUMBERS = 100_000
TOO_MANY = f"The list has more than {MAX_NUMBERS:,} numbers, which is the limit."

NAMES = ("n", "number", "numbers", "candidate", "candidates", "integer", "integers")
"""A column with one of these headings holds the numbers."""
OFFERED = 12
"""The most columns that a question offers."""

Settings = Mapping[str, str]
Line = tuple[int, str]


@dataclass(frozen=True, slots=True)
class Entry:
    line: int
    text: str
    problem: str | None = None


@dataclass
class Sheet:
    header: Line | None
    """The last line above the data, which may be only a title."""
    body: list[Line]
    strays: list[Entry]
    """Lines above the header that might be data."""
    notes: list[str]
    declared: str | None
    """The delimiter that a first line `sep=;` names."""
    stream: bool
    """Its brackets or commas show that it is one run of numbers."""
    bracketed: bool
    original: list[str]
    """Every line as it was written, with its indentation."""


@dataclass(slots=True)
class Record:
    line: int
    cells: list[str]
    ends_out_of_line: bool = False
    """Its last cell is the rest of a line that does not fit the table's columns."""


@dataclass(frozen=True)
class NumberList:
    entries: list[Entry]
    notes: list[str]


def shortened(text: str, limit: int) -> str:
    shown = text if len(text) <= limit else f"{text[: limit * 2 // 3]}…{text[-(limit // 4) :]}"
    return "".join(c if c.isprintable() else " " for c in shown)


@dataclass
class Reading:
    settings: Settings
    """What the user would give to choose it."""
    meaning: str
    entries: Callable[[], Iterable[Entry]]
    notes: list[str]
    plausible: bool = True

    def described(self) -> str:
        first = [shortened(entry.text, 20) for entry in islice((e for e in self.entries() if not e.problem), 4)]
        return f"{self.meaning}: {'; '.join([*first[:3], '…'] if len(first) > 3 else first)}"


def allows(given: Settings, settings: Settings) -> bool:
    """A column that was given by name has already been looked up."""
    return all(given.get(name, value) == value for name, value in settings.items() if name != "column")


class AmbiguousListError(InputError):
    def __init__(self, readings: list[Reading]) -> None:
        def differ(name: str) -> bool:
            return len({reading.settings[name] for reading in readings if name in reading.settings}) > 1

        doubts = {
            "lines": "This could be a list, or a long number that was cut into pieces.",
            "commas": "The commas could group thousands, or separate numbers.",
            "spaces": "The spaces could group thousands, or separate numbers.",
        }
        super().__init__(next((doubts[name] for name in doubts if differ(name)), "More than one column holds numbers."))
        self.readings = readings
