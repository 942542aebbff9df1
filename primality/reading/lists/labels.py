"""Values that come with a name, as in `p = 1009` and `Largest: [71, 73]`. A name then serves as a column."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice, product

from primality.core.errors import quoted
from primality.core.generators import TICK, Work
from primality.reading.lists.model import OFFERED, Entry, Line, Reading, Settings, Sheet
from primality.reading.lists.spacing import hidden, shown
from primality.reading.numbers import resembles_number

_INDEX = r"(?:\(\d{1,9}\)|\[\d{1,9}\])?"
_FIRST = re.compile(rf"([^\W\d][\w ]{{0,40}}+{_INDEX}) *+(?::?=|:)\s*+")
_LATER = re.compile(rf"(?<=[,;\s])([^\W\d]\w{{0,40}}+{_INDEX}) *+(?::?=|:)\s*+")
_LIST_LABEL = re.compile(r"[^\W\d][\w ]{0,40}(?::?=|:) *(?=[\[{(\d])")
_BRACKETED = re.compile(r"\[.*\]|\{.*\}|\([^()]*,[^()]*\)", re.DOTALL)
_DOUBTFUL = {
    "commas": re.compile(r"[1-9]\d{0,2}(?:,[1-9]\d\d)++"),
    "spaces": re.compile(r"[1-9]\d*+(?:\s++[1-9]\d*+)++"),
}
_LONG_DIGITS = re.compile(r"[\d ]{16,}+")
_SAMPLE = 40


def after_label(line: str) -> str | None:
    label = _FIRST.match(line)
    return line[label.end() :] if label else None


def named_list(line: str) -> str | None:
    """What follows the name in `primes = [2, 3]`, `n = 7` or `Primes: 2, 3`, unless it is a sentence."""
    if not (label := _LIST_LABEL.match(line)):
        return None
    rest = line[label.end() :]
    gives_numbers = "=" in line or re.search(r"\d,? \d|[\[{]", rest)
    return rest if gives_numbers and not re.search(r"[^\W\d]{3} ", rest) and not _LATER.search(rest) else None


def without_sole_label(body: list[Line]) -> list[Line]:
    """A name on the first line alone is the name of the whole list."""
    rest = named_list(body[0][1]) if body else None
    if rest is None or any(_FIRST.match(line) for _, line in body[1:] if not line[0].isdigit()):
        return body
    return [(body[0][0], rest), *body[1:]]


@dataclass(slots=True)
class _Value:
    label: str
    """Empty for a line that has none."""
    lines: list[Line]

    @property
    def text(self) -> str:
        return re.sub(r"(?:[,;.]| and)\Z", "", "\n".join(line for _, line in self.lines).strip()).strip()

    @property
    def is_wrapped(self) -> bool:
        return len(self.lines) > 1 and bool(_LONG_DIGITS.fullmatch(self.lines[0][1]))

    @property
    def is_list(self) -> bool:
        return not self.is_wrapped and len(list(islice(self.entries({}), 2))) > 1

    def goes_on_in(self, line: str) -> bool:
        """After an open bracket or a comma it must. After a long row of digits it may."""
        first, last = self.lines[0][1], self.lines[-1][1]
        is_open = first.startswith(("[", "{")) and not last.rstrip(" ,;.").endswith(("]", "}"))
        may_be_cut = _LONG_DIGITS.fullmatch(last) and line.replace(" ", "").isdigit()
        return bool(self.label) and (is_open or last.endswith(",") or bool(may_be_cut))

    def doubts(self) -> list[str]:
        """The settings on which its reading depends."""
        if self.is_wrapped:
            return ["lines"]
        return [name for name, shape in _DOUBTFUL.items() if shape.fullmatch(self.text) and resembles_number(self.text)]

    def entries(self, settings: Settings) -> Iterator[Entry]:
        text, first = self.text, self.lines[0][0]
        if self.is_wrapped and settings.get("lines") == "joined":
            yield Entry(first, "".join(text.split()))
            return
        is_list = _BRACKETED.fullmatch(text)
        is_one = not self.is_wrapped and (resembles_number(text) or not re.search(r"[\d)][,;\s]++[-\dMFR]", text))
        if not is_list and is_one and "separators" not in map(settings.get, self.doubts()):
            yield Entry(first, text, None if text else f"There is no value after {quoted(self.label)}.")
            return
        for (number, _), line in zip(self.lines, (text[1:-1] if is_list else text).split("\n"), strict=False):
            yield from (Entry(number, item) for item in _items(line))


def _separator(line: str) -> str:
    """The coarsest mark in the line separates its numbers. One that a zero follows can only group thousands."""
    if re.search(coarsest := r";|,\s|,\Z", line):
        return coarsest
    if " " in line:
        return r"\Z" if re.search(r" 0\d", line) else " "
    return r"\Z" if re.search(r",0\d", line) else ","


def _items(line: str) -> Iterator[str]:
    line = hidden(re.sub(r"\s", " ", line.strip()))
    items = (shown(piece).strip() for piece in re.split(_separator(line), line))
    return (item for item in items if item not in ("", "...", "…"))


def _values(body: list[Line]) -> Work[list[_Value]]:
    values: list[_Value] = []
    for count, (number, line) in enumerate(body):
        if first := _FIRST.match(line):
            pieces = [first[1].strip(), *_LATER.split(line[first.end() :])]
            values += [_Value(a, [(number, b.strip())]) for a, b in zip(pieces[::2], pieces[1::2], strict=True)]
        elif values and values[-1].goes_on_in(line):
            values[-1].lines.append((number, line))
        else:
            values.append(_Value("", [(number, line)]))
        if count % 256 == 0:
            yield TICK
    return values


def _holds_numbers(value: _Value) -> bool:
    found = [resembles_number(entry.text) for entry in islice(value.entries({}), _SAMPLE)]
    return 2 * sum(found) > len(found)


def _is_table(values: list[_Value]) -> bool:
    """In rows such as `k=1,561` the label belongs to the first cell, and the other cells are not its value."""
    texts = [value.text for value in values if not _BRACKETED.fullmatch(value.text)]
    if len({value.label for value in values}) > 1 or len(texts) < 2:
        return False
    counts_up = all(text.startswith(f"{i},") for i, text in enumerate(texts, int(texts[0].startswith("1"))))
    return counts_up or any(re.search(r"[,;]\S|[\t|]|  ", text) and not resembles_number(text) for text in texts)


def _reading(sheet: Sheet, values: list[_Value], label: str | None, settings: Settings, plausible: bool) -> Reading:
    def entries(chosen: list[_Value]) -> Iterator[Entry]:
        yield from sheet.strays
        for value in chosen:
            yield from value.entries(settings)

    which = "Every number" if label is None else f"The numbers labelled {quoted(label)}"
    note = "The names were read as labels, and their values were taken." if label is None else f"{which} were taken."
    chosen = [value for value in values if label is None or value.label.lower() == label.lower()]
    return Reading(
        {**settings, "column": label or "all"}, which, partial(entries, chosen), [*sheet.notes, note], plausible
    )


def _choices(sample: list[_Value], column: str | None) -> dict[str | None, bool]:
    """The labels to offer, with None for all, and whether each is plausible.

    Names that each have one number are one list. A name that has several may be the list, with counts or witnesses
    beside it.
    """
    if column is not None:
        return {None if column == "all" else column: True}
    counts: dict[str, int] = {}
    for value in sample:
        if value.label and _holds_numbers(value):
            counts[value.label] = counts.get(value.label, 0) + 1 + value.is_list
    if len({value.label.lower() for value in sample} - {""}) == 1:
        return {None: True}
    has_lists = any(count > 1 for count in counts.values())
    if has_lists and len(counts) == 1 and all(v.label in counts or not re.search(r"\d", v.text) for v in sample):
        return {next(iter(counts)): True}
    longest_first = sorted(counts, key=lambda label: -counts[label])[:OFFERED]
    return {**dict.fromkeys(longest_first, has_lists), None: True}


def labelled_readings(sheet: Sheet, given: Settings) -> Work[list[Reading]]:
    """None unless the list starts with a label, or has one on half of its lines."""
    labelled = [bool(_FIRST.match(line)) for _, line in sheet.body[:_SAMPLE]]
    if not labelled[0] and 2 * sum(labelled) < len(labelled):
        return []
    values = yield from _values(sheet.body)
    named = [value for value in values if value.label]
    column = given.get("column")
    if column is not None and column.lower() not in {"all", *(value.label.lower() for value in named)}:
        return []
    if 2 * sum(map(_holds_numbers, named[:_SAMPLE])) < len(named[:_SAMPLE]) or _is_table(named[:_SAMPLE]):
        return []
    doubts: set[str] = set()
    for count, value in enumerate(values):
        doubts.update(value.doubts())
        if count % 256 == 0:
            yield TICK
    names = sorted(doubts)
    meanings = [("separate", "joined") if name == "lines" else ("thousands", "separators") for name in names]
    return [
        _reading(sheet, values, label, dict(zip(names, meaning, strict=True)), plausible)
        for label, plausible in _choices(values[: 5 * _SAMPLE], column).items()
        for meaning in product(*meanings)
    ]
