"""Options as tests and experiments declare them, and their values as people give them."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from primality.core.digits import abbreviated
from primality.core.errors import InputError, quoted
from primality.reading.numbers import as_integer

MOST_IN_RANGES = 200_000

Kind = Literal["integer", "integers", "seconds", "choice", "choices", "flag", "text"]


@dataclass(frozen=True)
class Option:
    name: str
    label: str
    help: str
    kind: Kind = "integer"
    default: str = ""
    """As it would be typed. With none, an option that is left out has the value None."""
    least: int | None = None
    most: int | None = None
    choices: tuple[str, ...] = ()
    reader: Callable[[Any], object] | None = None
    """For a text: gives its value, or raises `InputError`."""
    for_one_number: bool = False
    """A value that suits one number is of no use for another."""

    def read(self, given: object) -> Any:
        """The value for what was typed or passed."""
        if self.kind == "flag":
            return self._flag(given)
        if given is None or (isinstance(given, str) and not given.strip()):
            if not self.default:
                return None
            given = self.default
        try:
            return self.parse(given)
        except InputError as error:
            raise InputError(f"{self.label}: {error}") from None

    def parse(self, given: object) -> Any:
        """The same for something that is not blank, with no label before an error."""
        if self.reader:
            return self.reader(given)
        if self.kind == "integer":
            return self._integer(given)
        if self.kind == "choice":
            return self._choice(given)
        if self.kind == "seconds":
            return _seconds(given)
        if isinstance(given, str):
            items: list[object] = [item for item in _items(given) if item.strip()]
        else:
            items = list(given) if isinstance(given, Iterable) else [given]
        if not items:
            raise InputError("Give at least one.")
        if self.kind == "choices":
            return [self._choice(item) for item in items]
        values: list[int] = []
        for item in items:
            values += self._range(item, MOST_IN_RANGES - len(values))
        return values

    def _flag(self, given: object) -> bool:
        word = "" if given is None else str(given).strip().lower()
        if word not in ("", "0", "false", "no", "1", "true", "yes"):
            raise InputError(f"{self.label}: {quoted(word)} is neither on nor off. Give 1 or 0.")
        return word in ("1", "true", "yes")

    def _range(self, given: object, room: int) -> Iterable[int]:
        """One integer, or those of a range such as 2..10."""
        ends = re.split(r"\.{2,3}|…", given) if isinstance(given, str) else [given]
        if len(ends) == 1:
            return [self._integer(given)]
        if len(ends) > 2 or not all(str(end).strip() for end in ends):
            raise InputError(f"{quoted(str(given).strip())} is no range. Give its two ends, as in 2..10.")
        low, high = map(self._integer, ends)
        if high < low:
            raise InputError(f"The range {quoted(str(given).strip())} ends before it starts.")
        if high - low >= room:
            raise InputError(f"Ranges can hold at most {MOST_IN_RANGES:,} numbers.")
        return range(low, high + 1)

    def _integer(self, given: object) -> int:
        value = as_integer(given)
        if self.least is not None and value < self.least:
            raise InputError(f"{abbreviated(value, 20)} is too small: the least is {self.least:,}.")
        if self.most is not None and value > self.most:
            most = f"{self.most:,}" if self.most < 10**30 else abbreviated(self.most, 20)
            raise InputError(f"{abbreviated(value, 20)} is too large: the most is {most}.")
        return value

    def _choice(self, given: object) -> str:
        if (name := str(given).strip()) not in self.choices:
            raise InputError(f"{quoted(name)} is not one of {', '.join(self.choices)}.")
        return name


def _items(text: str) -> Iterator[str]:
    """The text, cut at each comma, semicolon and space between words that is outside all brackets."""
    depth = start = 0
    for mark in re.finditer(r"(?P<opens>[(\[{])|(?P<closes>[)\]}])|[,;]|(?<=\w)\s+(?=\w)", text):
        if mark.lastgroup:
            depth = depth + 1 if mark["opens"] else max(depth - 1, 0)
        elif not depth:
            yield text[start : mark.start()]
            start = mark.end()
    yield text[start:]


def _seconds(given: Any) -> float:
    try:
        seconds = float(given)
    except (TypeError, ValueError, OverflowError):
        seconds = math.nan
    if not 0 < seconds < math.inf:
        raise InputError("Give a number of seconds above 0, such as 2.5.")
    return seconds


def read_options(options: Iterable[Option], given: Mapping[str, object]) -> dict[str, Any]:
    return {option.name: option.read(given.get(option.name)) for option in options}


SEED = Option("seed", "Seed", "Repeats an earlier run's random choices. Left out, a new one is drawn.", least=0)
TIMEOUT = Option("timeout", "Time limit", "Seconds after which the run ends as undecided.", "seconds")
