"""Which lines at the top of a list are titles and a header, and where its data starts.

Only position and shape count, so the rules hold in any language. A line that they cannot place is data. It then gets a
verdict or an error, and is never lost.
"""

import re
from itertools import pairwise

from primality.reading.lists import labels
from primality.reading.lists.model import NAMES, Line
from primality.reading.numbers import resembles_number

_TOP = 20
_LONGEST = 2000
_LOST_VALUE = re.compile(r"(?i)[-+]?(?:nan|inf|infinity|null|none|n/a|#[a-z/]+0?[!?]?)")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\b\d\d?:\d\d\b")
_WORD = r"(?<![\w\\])[^\W\d_]{2,}+(?![\w(\[{])"
_NUMBERED_NAME = re.compile(
    r"""\W*+ (?: [^\W\d_]{2} | [^\W\d\0-\u08ff] )   # two letters, or one of a script whose letters are syllables
    [^\d=^*]*+ (?<![\w][(\[{])                      # the rest of the name, which calls no function as Phi(19) does
    \d{1,8}+ (?!\d | \ *[\^*×·=]) .*                # a short number, which starts no formula
    | [^\W\d_]\d\d?[a-z]? | A\d{6}                  # Q3, and the name of a sequence in the OEIS
    | \d\d?\.\ [^\W\d_]{3}\D*+                      # 3. Übung
    """,
    re.VERBOSE,
)


def _cells(line: str) -> list[str]:
    """Roughly, since the list's separator is not known yet."""
    line = re.sub(r"(?<=[^\W\d] )\d{1,3}(?:,\d{3})++(?!\d)", "1000", line[:_LONGEST])
    return [cell.strip(" \"'") for cell in re.split(r"[,;|\t]| {2,}", line)]


def _filled_cells(line: str) -> list[str]:
    """A spreadsheet pads a title with empty cells."""
    return [cell for cell in _cells(line) if cell]


def _has_digits(line: str) -> bool:
    return re.search(r"\d", line) is not None


def _holds_data(line: str) -> bool:
    """A number in a cell or after a name, a value that a program lost, or the start of a list or of hexadecimal."""
    line = line.strip()
    return (
        any(map(resembles_number, _cells(line)))
        or labels.named_list(line) is not None
        or bool(_LOST_VALUE.fullmatch(line))
        or bool(re.fullmatch(r"\W*[\[{(]\W*|[0-9a-fA-F]{8,}|(?=.*\d[a-fA-F])[0-9a-fA-F]{6,}", line[:_LONGEST]))
    )


def _ends_in_values(line: str) -> bool:
    """A sentence may mention a number. One that leads up to a value, a long number or a run of numbers gives them."""
    return re.search(r"\d{13}|[=:] *\d[^A-Za-z]*\Z|\d(?:,? \d+){2}\W*\Z", line) is not None


def _is_prose(line: str) -> bool:
    """It has no digits, or has several words before or around them: "The first 100 primes"."""
    if not _has_digits(line):
        return True
    line = _DATE.sub("date", line[:_LONGEST])
    starts_with_a_number = re.match(r"\d|\W*\d(?!\d* [^\W\d]{3})", line)
    return len(re.findall(_WORD, line)) > 1 and not starts_with_a_number and not _ends_in_values(line)


def _is_numbered_name(line: str) -> bool:
    """One word and a short number, such as "MATH 341", "Sheet1" or "Seed: 42". A row can look the same."""
    line = line[:_LONGEST]
    if _ends_in_values(line) and not re.fullmatch(r"\d{1,8}(?:\.\d{1,4})*", labels.after_label(line) or ""):
        return False
    cells = _filled_cells(line)
    return _has_digits(line) and all(_NUMBERED_NAME.fullmatch(cell) for cell in cells if _has_digits(cell))


def _stands_alone(top: list[Line], i: int) -> bool:
    """An empty line follows it, in a text that is not double-spaced."""
    steps = [b - a for (a, _), (b, _) in pairwise(top)]
    return i < len(steps) and steps[i] > min(steps[i + 1 :], default=1)


def _is_caption(top: list[Line], i: int) -> bool:
    """Words that stand alone above the data are a title even after a number: "100 random primes"."""
    line = top[i][1][:_LONGEST]
    return _stands_alone(top, i) and bool(re.search(_WORD, line)) and not _ends_in_values(line)


def _is_under_headings(top: list[Line], i: int) -> bool:
    """Titles come above a header. Below words that are spread out in columns, a line spread out so too is a row."""
    if i == 0 or _has_digits(above := top[i - 1][1]):
        return False
    return "  " in above and "  " in top[i][1] and _has_digits(top[i][1])


def _may_be_title(top: list[Line], i: int) -> bool:
    line = top[i][1]
    if _holds_data(line) or _is_under_headings(top, i):
        return False
    return _is_prose(line) or _is_numbered_name(line) or _is_caption(top, i)


def _names_a_column(line: str, column: str | None) -> bool:
    cells = _cells(line)
    names = (*NAMES, (column or "n").lower())
    return any(cell.lower() in names for cell in cells) and not any(map(resembles_number, cells))


def _number_columns(line: str) -> set[int]:
    return {i for i, cell in enumerate(_cells(line)) if resembles_number(cell)}


def _heads_a_table(lines: list[str], i: int) -> bool:
    """Several cells of words stand over as many cells with a number among them, and no such row comes earlier."""
    cells, width = _filled_cells(lines[i]), len(_cells(lines[i]))
    if i + 1 == len(lines) or len(cells) < 2 or _has_digits(lines[i]) or width != len(_cells(lines[i + 1])):
        return False
    columns = _number_columns(lines[i + 1])
    is_row = any(len(_filled_cells(line)) > 1 and columns & _number_columns(line) for line in lines[:i])
    return bool(columns) and not is_row and not any(map(_LOST_VALUE.fullmatch, cells))


def _has_the_shape_of(line: str, row: str) -> bool:
    """Whether a line that could be a title is written like the row below it, which starts with words too."""
    if labels.after_label(row) is not None:
        return resembles_number(labels.after_label(line) or "") and ("=" in line) == ("=" in row)
    if re.search(r"[^\W\d]{3}.*,", row[:_LONGEST]):
        is_phrase = all(re.match(r" [^\W\d]{2,}+ ", piece) for piece in line.split(",")[1:])  # "Week 3, part 2"
        return line.count(",") == row.count(",") and not is_phrase  # "Group one,561"
    return bool(re.match(r"[^\W\d]++ \S", row)) and not _holds_data(row) and not _is_prose(line)  # "small 7"


def _are_outnumbered(names: list[str], below: list[str]) -> bool:
    """A list has more numbers than titles. If it seems to have fewer, its rows were taken for titles."""
    return len(names) <= sum(len(re.findall(r"\d+", line[:_LONGEST])) for line in below)


def _start_below_titles(top: list[Line]) -> int:
    """By their shape, the lines at the top may be titles. Those that look like the rows below are rows."""
    lines = [line for _, line in top]
    start = next((i for i in range(len(top)) if not _may_be_title(top, i)), len(top))
    if start == len(top) and start and "," in lines[-1]:
        return next((i for i in range(start) if _has_digits(lines[i]) and _has_the_shape_of(lines[i], lines[-1])), 0)
    numbered = [i for i in range(start) if not _is_prose(lines[i]) and not _stands_alone(top, i)]
    if not _are_outnumbered([lines[i] for i in numbered], lines[start:]):
        start = numbered[-1]
        while start - 1 in numbered or (start - 2 in numbered and _has_digits(lines[start - 1])):
            start -= 1
    if start == len(top):
        return 0
    while start and _has_digits(lines[start - 1]) and _has_the_shape_of(lines[start - 1], lines[start]):
        start -= 1
    return start


def _misplaced_rows(top: list[Line], header: int) -> list[Line]:
    """Lines of numbers only. One number that stands apart or above a wider table is a title, such as 2026."""
    found = [i for i in range(header) if all(map(resembles_number, _filled_cells(top[i][1])))]
    is_lone = len(found) == 1 and len(_filled_cells(top[found[0]][1])) == 1
    if is_lone and (_stands_alone(top, found[0]) or len(_filled_cells(top[header][1])) > 1):
        return []
    return [top[i] for i in found]


def parted(lines: list[Line], column: str | None) -> tuple[int, list[Line]]:
    """The index of the first line of data, and the rows of numbers above the header, which get an error.

    A line above a header is never data, whatever its shape.
    """
    top = lines[:_TOP]
    texts = [line for _, line in top]
    header = next((i for i, line in enumerate(texts) if _names_a_column(line, column)), None)
    if header is None:
        start = _start_below_titles(top)
        header = next((i for i in range(start + 1, len(top)) if _heads_a_table(texts, i)), None)
        if header is None:
            return start, []
    return header + 1, _misplaced_rows(top, header)
