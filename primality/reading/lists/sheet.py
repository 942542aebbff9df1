"""Parts a list's lines into its titles, its header and its data."""

import re

from primality.core.errors import InputError, quoted
from primality.core.generators import Work
from primality.core.pasted import without_surroundings
from primality.reading.lists import labels, tidying, titles
from primality.reading.lists.model import MAX_NUMBERS, TOO_MANY, Entry, Sheet
from primality.reading.text import split_lines

_MAX_LINES = 10 * MAX_NUMBERS


def sheet_of(text: str, column: str | None) -> Work[Sheet]:
    texts = split_lines(without_surroundings(text))
    if len(texts) > _MAX_LINES:
        raise InputError(TOO_MANY)
    declared = re.fullmatch(r'"?sep=([,;|\t])"?', texts[0].strip(" "))
    if declared:
        texts[0] = ""
    notes: list[str] = []
    original = texts.copy()
    yield from tidying.tidy(texts, notes)
    lines = [(number, line) for number, line in enumerate(texts, 1) if line]
    start, misplaced = titles.parted(lines, column)
    above, body = lines[:start], labels.without_sole_label(lines[start:])
    listed = tidying.unbracketed(body)
    body = listed[0] if listed else body
    if not body:
        raise InputError("The list has no numbers in it.")
    body, stream = tidying.as_stream(body)
    problem = "This line is above the header, so it was not read."
    strays = [Entry(number, line, problem) for number, line in misplaced]
    if above:
        under = ", with the lines above it" if len(above) - len(strays) > 1 else ""
        notes.append(f"Line {above[-1][0]} ({quoted(above[-1][1])}) was passed over as a title or header{under}.")
    flat = bool(listed and listed[1])
    header = above[-1] if above else None
    return Sheet(header, body, strays, notes, declared[1] if declared else None, stream or flat, bool(listed), original)
