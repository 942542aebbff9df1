"""A special format: values with names, as in `p = 1009` and `Largest: [71, 73]`. A name then serves as a column."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, product

from primality.core.errors import quoted
from primality.reading.lists.model import OFFERED, Line, Reading, Row, Settings, grid_of, is_number
from primality.reading.lists.spacing import hidden, shown

_INDEX = r"(?:\(\d{1,9}\)|\[\d{1,9}\])?"
_FIRST = re.compile(rf"([^\W\d][\w .]{{0,40}}+{_INDEX}) *+(?::?=|:)\s*+")
_LATER = re.compile(rf"(?<=[,;\s])([^\W\d]\w{{0,40}}+{_INDEX}) *+(?::?=|:)\s*+")
_BRACKETED = re.compile(r"\[.*\]|\{.*\}|\([^()]*,[^()]*\)", re.DOTALL)
_DOUBTS = {
    "commas": (re.compile(r"[1-9]\d{0,2}(?:,[1-9]\d\d)++"), ("thousands", "separators")),
    "lines": (re.compile(r"[\d ]{16,}+\n.*", re.DOTALL), ("separate", "joined")),
    "spaces": (re.compile(r"[1-9]\d{0,2}(?: ++[1-9]\d\d)++"), ("thousands", "separators")),
}
_SAMPLE = 40

Value = tuple[int, str, str]
"""Its line, its label if it has one, and its text. That has a line break wherever it goes on in the next line."""


def _goes_on(text: str, line: str) -> bool:
    """After an open bracket or a comma it must. After a long row of digits it may."""
    is_open = text.startswith(("[", "{")) and not text.rstrip(" ,;.").endswith(("]", "}"))
    may_be_cut = re.search(r"(?:\A|\n)[\d ]{16,}+\Z", text[-300:]) and line.replace(" ", "").isdigit()
    return is_open or text.endswith(",") or bool(may_be_cut)


def _values(lines: Sequence[Line]) -> list[Value]:
    values: list[Value] = []
    for number, line in lines:
        if first := _FIRST.match(line):
            pieces = [first[1].strip(), *_LATER.split(line[first.end() :])]
            values += [(number, a, b.strip()) for a, b in zip(pieces[::2], pieces[1::2], strict=True)]
        elif values and values[-1][1] and _goes_on(values[-1][2], line):
            start, label, text = values[-1]
            values[-1] = start, label, text + "\n" * (number - start - text.count("\n")) + line
        else:
            values.append((number, "", line))
    return [(number, label, re.sub(r"(?:[,;.]| and)\Z", "", text).strip()) for number, label, text in values]


def _separator(line: str) -> str:
    """The coarsest mark in the line separates its numbers. One that a zero follows can only group thousands."""
    if re.search(coarsest := r";|,\s|,\Z", line):
        return coarsest
    mark = " " if " " in line else ","
    return r"\Z" if re.search(rf"{mark}0\d", line) else mark


def _rows(value: Value, settings: Settings) -> Iterator[Row]:
    number, label, text = value
    meant = {settings.get(name) for name, (shape, _) in _DOUBTS.items() if shape.fullmatch(text)}
    is_list = _BRACKETED.fullmatch(text)
    is_one = ("\n" not in text and is_number(text)) or not re.search(r"[\d)][,;\s]++[-\dMFR]", text)
    if "joined" in meant or (is_one and not is_list and "separators" not in meant):
        yield Row(number, [label, "".join(text.split()) if "joined" in meant else text])
        return
    for offset, line in enumerate(hidden(each.strip()) for each in (text[1:-1] if is_list else text).split("\n")):
        items = (shown(piece).strip() for piece in re.split(_separator(line), line))
        yield from (Row(number + offset, [label, item]) for item in items if item not in ("", "...", "…"))


def _is_table(values: list[Value]) -> bool:
    """In rows such as `k=1,561` the label belongs to the first cell, and the other cells are not its value."""
    texts = [text for _, _, text in values if not _BRACKETED.fullmatch(text)]
    counts_up = all(text.startswith(f"{i},") for i, text in enumerate(texts, int("".join(texts[:1])[:1] == "1")))
    has_cells = [re.search(r"[,;]\S|[\t|]|  ", text) and not is_number(text) for text in texts]
    has_words = [re.search(r"[,;\t|] *[^\W\d]{2}|[^\W\d]{2} *[,;\t|]", text) for text in texts]
    is_one_name = len({label for _, label, _ in values}) == 1 < len(texts)
    return (
        (is_one_name and (counts_up or any(has_cells)))
        or any(has_words)
        or sum(map(bool, has_cells)) == len(values) > 1
    )


def _labels(values: list[Value]) -> list[str | None]:
    """The plausible ones, with None for all. A name with several numbers may be the list, with counts beside it."""
    counts = Counter(
        row.cells[0]
        for value in values
        for row in _rows(value, {"lines": "joined"})
        if value[1] and is_number(row.cells[1])
    )
    if max(counts.values(), default=0) < 2 or len({label.lower() for _, label, _ in values} - {""}) == 1:
        return [None]
    is_alone = len(counts) == 1 and all(label in counts or not re.search(r"\d", text) for _, label, text in values)
    return [*counts] if is_alone else [*dict(counts.most_common(OFFERED)), None]


def labelled_readings(above: Sequence[Line], body: Sequence[Line], given: Settings) -> list[Reading]:
    """None unless the list starts with a label, or has one on half of its lines."""
    labelled = [bool(_FIRST.match(line)) for _, line in body[:_SAMPLE]]
    if not any(labelled[:1]) and 2 * sum(labelled) < max(1, len(labelled)):
        return []
    values, column = _values(body), given.get("column")
    named = [value for value in values if value[1]]
    is_label = column is not None and any(label.lower() == column.lower() for _, label, _ in named)
    holding = sum(any(is_number(row.cells[1]) for row in islice(_rows(value, {}), 1)) for value in named[:_SAMPLE])
    is_other_column = column not in (None, "all", "2") and not is_label
    if is_other_column or 2 * holding < len(named[:_SAMPLE]) or _is_table(named[:_SAMPLE]):
        return []

    def reading(label: str | None, settings: Settings) -> Reading:
        which = "Every number" if label is None else f"The numbers labelled {quoted(label)}"
        note = f"{which} were taken." if label else "The names were read as labels, and their values were taken."
        grid = grid_of((row for value in values for row in _rows(value, settings)), above, note)
        return Reading(grid, which, {**settings, "column": label or "all"}, 1, label=label)

    doubts = [name for name, (shape, _) in _DOUBTS.items() if any(shape.fullmatch(text) for _, _, text in values)]
    meanings = [*product(*([given[name]] if name in given else _DOUBTS[name][1] for name in doubts))]
    labels = [column if is_label else None] if column else _labels(values[: 5 * _SAMPLE])
    return [reading(label, dict(zip(doubts, each, strict=True))) for label in labels for each in meanings]
