"""Parts a list's lines into its titles, its header and its data."""

import re
from dataclasses import dataclass

from primality.core.errors import InputError, quoted
from primality.core.generators import Work
from primality.core.pasted import without_surroundings
from primality.reading.lists import tidying
from primality.reading.lists.model import MAX_NUMBERS, TOO_MANY, Entry
from primality.reading.numbers import resembles_number
from primality.reading.text import split_lines

NAMES = ("n", "number", "numbers", "candidate", "candidates", "integer", "integers")
_TOP = 20
_MAX_LINES = 10 * MAX_NUMBERS
_LOST_VALUE = re.compile(r"(?i)[-+]?(?:nan|inf|infinity|null|none|n/a|#[a-z/]+0?[!?]?)")
_HEADING = re.compile(r"(?i)\W*(?:table|week|list|exercise|problem|set|sheet|page|part|homework|chapter) \d{1,3}\b.*")

Line = tuple[int, str]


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


def _rough_cells(line: str) -> list[str]:
    line = re.sub(r"(?<=[^\W\d] )\d{1,3}(?:,\d{3})++", "1000", line[:2000])
    return [cell.strip(" \"'") for cell in re.split(r"[,;|\t]| {2,}", line)]


def _is_title(line: str) -> bool:
    """False of anything that might be a number, however mistyped."""
    cells = _rough_cells(line)
    if any(resembles_number(cell) for cell in cells) or _LOST_VALUE.fullmatch(line.strip()):
        return False
    if not re.search(r"\d", line):
        return not re.fullmatch(r"\W*[\[{(]\W*|[0-9a-fA-F]{8,}", line.strip())
    if re.match(r"\W*\d(?!\d* [^\W\d]{3})", line) or re.search(r"\d{13}|[=:] *\d[^A-Za-z]*\Z", line):
        return False
    if re.search(r"\d(?:,? \d+){2}\W*\Z", line):
        return False
    words = re.findall(r"(?<![\w\\])[^\W\d_]{2,}+(?![\w(\[{])", line)
    return (len(words) > 1 and not line[0].isdigit()) or bool(_HEADING.fullmatch(line) or re.fullmatch(r"A\d{6}", line))


def _names_a_column(line: str, column: str | None) -> bool:
    cells = _rough_cells(line)
    names = (*NAMES, (column or "n").lower())
    return any(cell.lower() in names for cell in cells) and not any(map(resembles_number, cells))


def _data_start(lines: list[Line], column: str | None) -> int:
    top = [line for _, line in lines[:_TOP]]
    named = next((i for i, line in enumerate(top) if _names_a_column(line, column)), None)
    if named is not None:
        return named + 1
    start = next((i for i, line in enumerate(top) if not _is_title(line)), 0)
    # In "Group one,561" the words are a label, if the rows below have labels too.
    while start and re.search(r"\d", top[start - 1]) and re.search(r"[^\W\d]{3}.*,", top[start]):
        if top[start - 1].count(",") != top[start].count(","):
            break
        start -= 1
    return start


def sheet_of(text: str, column: str | None) -> Work[Sheet]:
    texts = split_lines(without_surroundings(text))
    if len(texts) > _MAX_LINES:
        raise InputError(TOO_MANY)
    declared = re.fullmatch(r'"?sep=([,;|\t])"?', texts[0].strip(" "))
    if declared:
        texts[0] = ""
    notes: list[str] = []
    yield from tidying.tidy(texts, notes)
    tidying.drop_label(texts)
    lines = [(number, line) for number, line in enumerate(texts, 1) if line]
    start = _data_start(lines, column)
    above, body = lines[:start], lines[start:]
    listed = tidying.unbracketed(body)
    body = listed[0] if listed else body
    if not body:
        raise InputError("The list has no numbers in it.")
    body, stream = tidying.as_stream(body)
    problem = "This line is above the header, so it was not read."
    strays = [Entry(number, line, problem) for number, line in above[:-1] if not _is_title(line)]
    if above:
        under = ", with the words above it" if len(above) - len(strays) > 1 else ""
        notes.append(f"Line {above[-1][0]} ({quoted(above[-1][1])}) was passed over as a title or header{under}.")
    flat = bool(listed and listed[1])
    header = above[-1] if above else None
    return Sheet(header, body, strays, notes, declared[1] if declared else None, stream or flat, bool(listed))
