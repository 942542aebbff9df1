"""A reading of a list, and the question that is asked when several are plausible."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import islice

from primality.core.errors import InputError

MAX_NUMBERS = 100_000
TOO_MANY = f"The list has more than {MAX_NUMBERS:,} numbers, which is the limit."

Settings = Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Entry:
    line: int
    text: str
    problem: str | None = None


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
