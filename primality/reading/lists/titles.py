"""Tells a title from a mistyped number, above a list that has no columns to line it up with.

Only shape counts, so this holds in any language. A line that could be either is data, and gets an error.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from primality.reading.lists.model import NAMES, Line, is_number

TOP = 20
_LONGEST = 2000
_LOST_VALUE = r"(?i:[-+]?(?:nan|inf|infinity|null|none|n/a|#[a-z/]+0?[!?]?))"
_NO_WORDS = re.compile(rf"{_LOST_VALUE}|\W*[\[{{(]\W*|[0-9a-fA-F]{{8,}}|(?=.*\d[a-fA-F])[0-9a-fA-F]{{6,}}")
_GIVES_VALUES = re.compile(
    r"\d{13}|= *\d[^A-Za-z]*\Z|[=:] *[\[{]|: *\d[\d ]*[,^] ?\d|: *\d.* \w+: *\d+\Z|\d(?:,? \d+){2}\W*\Z"
)
_LABEL = r"[^\W\d][\w ]*: *"
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\b\d\d?:\d\d\b")
_WORD = re.compile(r"(?<![\w\\])[^\W\d_]{2,}+(?![\w(\[{])")
_NUMBERED_NAME = re.compile(
    r"""\W*+ (?: [^\W\d_]{2} | [^\W\d\0-\u08ff] )   # two letters, or one of a script whose letters are syllables
    [^\d=^*]*+ (?<![\w][(\[{])                      # the rest of the name, which calls no function as Phi(19) does
    \d{1,8}+ (?!\d | \ *[\^*×·=]) .*                # a short number, which starts no formula
    | [^\W\d_]\d\d?[a-z]? | A\d{6}                  # Q3, and the name of a sequence in the OEIS
    | \d\d?\.\ [^\W\d_]{3}\D*+                      # 3. Übung
    """,
    re.VERBOSE,
)


def stands_apart(lines: Sequence[Line], i: int) -> bool:
    """An empty line follows it, in a text that is not double-spaced."""
    steps = [b - a for (a, _), (b, _) in pairwise(lines[: i + TOP])]
    return i < len(steps) and steps[i] > min(steps[i + 1 :], default=1)


def _is_prose(line: str) -> bool:
    line = _DATE.sub("date", line)
    is_sentence = len(_WORD.findall(line)) > 1 and not re.match(r"\d|\W*\d(?!\d* [^\W\d]{3})", line)
    return is_sentence or not re.search(r"\d", line)


def _may_be_title(lines: Sequence[Line], i: int) -> bool:
    line = lines[i][1][:_LONGEST].strip(" \"',;\t")
    cells = re.split(r"[,;|\t]| {2,}", re.sub(r"(?<=[^\W\d] )\d{1,3}(?:,\d{3})++(?!\d)", "1000", line))
    if (
        any(is_number(cell.strip(" \"'")) for cell in (line, *cells))
        or _NO_WORDS.fullmatch(line)
        or _GIVES_VALUES.search(line)
    ):
        return False
    return _is_prose(line) or bool(_NUMBERED_NAME.fullmatch(line) or (_WORD.search(line) and stands_apart(lines, i)))


def _is_a_row(lines: Sequence[Line], i: int) -> bool:
    """It has a number, and is laid out like the words above it and the line below it."""
    above, line, *below = (text[:_LONGEST] for _, text in lines[i - 1 : i + 2])
    if re.search(r"\d", above) or not any(map(is_number, line.split())):
        return False
    return ("  " in above.strip() and "  " in line) or len({len(each.split()) for each in (above, line, *below)}) == 1


def count_titles(lines: Sequence[Line]) -> int:
    """A list has more numbers than titles such as "MATH 341". If it seems to have fewer, those are its rows."""
    top = range(min(TOP, len(lines)))
    count = next((i for i in top if not _may_be_title(lines, i) or (i and _is_a_row(lines, i))), len(top))
    below = [re.search(r"\d", line) or i == len(lines) - 1 for i, (_, line) in enumerate(lines[: count + 1])]
    count = next((i for i in range(1, count) if lines[i - 1][1].lower() in NAMES and below[i]), count)
    if count + 1 < len(lines) and (stands_apart(lines, count) or not re.fullmatch(r"[\d ,]+", lines[count][1])):
        count = next((i + 1 for i in top[count + 1 : count + 4] if lines[i][1].lower() in NAMES), count)
    while (
        0 < count < len(lines)
        and re.fullmatch(rf"{_LABEL}[\d.]+", lines[count - 1][1])
        and re.match(_LABEL, lines[count][1])
    ):
        count -= 1
    doubtful = [i for i in range(count) if not _is_prose(lines[i][1][:_LONGEST]) and not stands_apart(lines, i)]
    if len(doubtful) > sum(len(re.findall(r"\d+", line[:_LONGEST])) for _, line in lines[count : count + TOP]):
        count = doubtful[0]
    return count if count < len(lines) or (lines and lines[-1][1].lower() in NAMES) else 0
