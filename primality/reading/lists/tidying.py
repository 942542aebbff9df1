"""Takes away what a program or a document puts around its numbers. Every line keeps its place."""

import re
from itertools import dropwhile, pairwise
from typing import NamedTuple

from primality.core.errors import InputError
from primality.core.generators import TICK, Work
from primality.core.pasted import without_surroundings
from primality.reading.lists.model import SEPARATORS, Line
from primality.reading.text import split_lines

_COMMENT = re.compile(r"""["']?#(?![A-Z/]{3}|[,;\t]|\Z)|\\\\|//|%(?!\d+ *=)""")
"""Neither #VALUE! nor a column headed # is one."""
_NO_DATA = re.compile(r"""[\s,;|"]*+|[-=_*+|:\s]{3,}+|(?:\.\.\.|…|⋮)[\s,.]*+|(?i:(?:the )?end\.)|(?:```|~~~)\w*""")
_PROMPT = re.compile(r"(?:\?|gp ?>|>>>|sage:|In ?\[\d+\]:=?) (?=.*[A-Za-z]{3})|\$ (?=[a-z]{3}.*[^$]\Z)")
_OUTPUT = re.compile(r"\A(?:%\d+ ?=|Out ?\[\d+\][:=]) *")
_AFTERTHOUGHT = re.compile(r"(?<=[\d,.]) +(?:(?:#|//|\\\\) ?[^\W\d].*|\(list; graph;.*)")
_TEXT_IN_CELLS = re.compile(r'[^\W\d]{2}.*[,;|\t"]|[,;|\t"].*[^\W\d]{2}')
_PATH = re.compile(r"[,;|\t].*[^\W\d]|[:/].*[,;|\t]|(?::|[^\W\d])\\[^\W\d]+\\")
"""A backslash may also end a path, in a cell or by itself."""
_BULLET = re.compile(r"\A(?:[-*+•]|(?:\d{1,6}|[a-z])[.)]|\((?:\d{1,6}|[a-z])\)(?= +\d)) +")
_TABLE_RULE = re.compile(r"\|? *:?-+:? *\|[-:| ]*+")
_OPENING = re.compile(r"(?:(?:np\.)?array\(|List\(|Vecsmall\()?[\[{(]")
_ELLIPSIS = re.compile(r"(?:\.\.\.+|…|\\[lc]?dots)(?:\s*,|\Z)")
_HEX_PIECE = re.compile("[0-9a-fA-F]++")
_HEX_LINE = re.compile("(?:0[xX])?[0-9a-fA-F]++")
_LIST_NAME = re.compile(r"[^\W\d][\w ]{0,40}(?::?=|:) *(?=[\[{(\d])(?!.*[^\W\d]{3})")
_INNER_LIST = re.compile(r"[\s,]*+[\[{(]([^\[\]{}()]*+)[\]})]")


class Text(NamedTuple):
    lines: list[Line]
    comments: list[Line]
    original: list[str]
    """Every line as it was written, with its indentation."""
    notes: list[str]
    declared: str | None
    """The separator that a first line `sep=;` names."""


class Listed(NamedTuple):
    """Lines without the punctuation of a list."""

    lines: list[Line]
    is_run: bool = False
    is_bracketed: bool = False


def _continued(lines: list[str]) -> None:
    """A backslash at the end of a line, as bc and Mathematica write it, joins the next line on."""
    start, pieces = 0, list[str]()
    for i, line in enumerate(lines):
        if not pieces and "\\" not in line:
            continue
        goes_on = line.rstrip().endswith("\\") and not line.rstrip().endswith("\\\\") and i + 1 < len(lines)
        goes_on = goes_on and not _PATH.search(line[:1000])
        if goes_on or pieces:
            start = start if pieces else i
            pieces.append(line.strip().removeprefix(">").lstrip().removesuffix("\\"))
            lines[i] = ""
        if pieces and not goes_on and (pieces[-1] or i + 1 == len(lines)):
            lines[start], pieces = "".join(pieces), []


def _wrapped_hexadecimal(lines: list[str]) -> None:
    """Only the first line has the 0x, so the others are no numbers of their own."""
    end = 0
    for start, line in enumerate(lines):
        if start < end or len(line) < 16 or line.isdigit() or not _HEX_LINE.fullmatch(line):
            continue
        end = start + 1
        while end < len(lines) and len(lines[end - 1]) >= len(line) - 2 and _HEX_PIECE.fullmatch(lines[end]):
            end += 1
        rest = "".join(lines[start + 1 : end])
        if (
            (rest and not (rest.isdigit() and len(line) < 40))
            if line[1] in "xX"
            else len(lines[end - 1]) < len(line) - 3
        ):
            lines[start:end] = [line + rest] + [""] * (end - start - 1)


def _trimmed(line: str) -> str:
    line = _OUTPUT.sub("", line.strip(" "))
    if (remark := _AFTERTHOUGHT.search(line)) and not (
        _TEXT_IN_CELLS.search(line[: remark.start()][:1000]) and re.search(r'[,;|\t"]', remark[0])
    ):
        line = line[: remark.start()]
    return line.strip("$ ") if line.startswith("$") and line.endswith("$") else line


def tidied(whole: str, reads_comments: bool) -> Work[Text]:
    original = split_lines(without_surroundings(whole))
    lines, comments, notes, markdown = original.copy(), list[Line](), [], False
    if declared := re.fullmatch(r'"?sep=([,;|\t])"?', lines[0].strip(" ")):
        lines[0] = ""
    for i, line in enumerate(lines):
        if i % 512 == 0:
            yield TICK
        if line.isdigit():
            continue
        bare = line.strip()
        markdown = markdown or bool(_TABLE_RULE.fullmatch(bare))
        if mark := _COMMENT.match(bare) or _PROMPT.match(bare):
            comments += [(i + 1, line.strip(" "))] * (not reads_comments)
            line = bare[mark.end() :] * reads_comments
        lines[i] = "" if _NO_DATA.fullmatch(line.strip()) else _trimmed(line)
    _continued(lines)
    _wrapped_hexadecimal(lines)
    if markdown:
        lines = [re.sub(r"`|(?<![\d)])\*\*|\*\*(?= *\|)", "", line).strip().strip("|") for line in lines]
    below_titles = dropwhile(lambda line: not line or (line[0].isalpha() and not _BULLET.match(line)), lines[:1000])
    with_digits = [line for line in below_titles if line.rstrip()[-1:].isdigit()]
    if sum(bool(_BULLET.match(line)) for line in with_digits) >= max(2, len(with_digits) - 1):
        lines = [_BULLET.sub("", line) for line in lines]
        notes.append("The marks at the start of the lines were read as bullets.")
    separator = next((name for name, mark in SEPARATORS.items() if declared and declared[1] == mark), None)
    return Text([(number, line) for number, line in enumerate(lines, 1) if line], comments, original, notes, separator)


def _closes_at_the_end(text: str) -> bool:
    depth, has_comma = 0, False
    for mark in re.finditer(r"[\[\]{}()]|,[^\[\]{}()]*+", text):
        has_comma = has_comma or (depth == 1 and mark[0][0] == ",")
        depth += (mark[0] in "[{(") - (mark[0] in "]})")
        if depth == 0:
            return mark.end() == len(text) and (has_comma or text[0] != "(")
    return text[0] != "(" and not re.search(r"[\]}]", text)  # a list that was copied without its end


def _inner_rows(text: str) -> list[Line] | None:
    """The rows of `(3, 5), (5, 7)`, each with the number of line breaks before it."""
    rows, position, breaks = [], 0, 0
    while inner := _INNER_LIST.match(text, position):
        rows.append((breaks + text.count("\n", position, inner.start(1)), " ".join(inner[1].split())))
        breaks += inner[0].count("\n")
        position = inner.end()
    return rows if rows and not text[position:].strip(" ,\n") and re.search(r"\d(?:,| \d)", rows[0][1]) else None


def _unbracketed(lines: list[Line]) -> tuple[list[Line], bool] | None:
    """The lines of a list from Python, PARI or Mathematica, and whether it is flat. A list of lists is a table."""
    if not lines or not _OPENING.match(lines[0][1]):
        return None
    text = "\n".join(line for _, line in lines).rstrip(" ;.~")
    if wrapper := re.match(r"[\w.]+\(", text):
        text = re.sub(r"(?:, dtype=\w+)?\)\Z", "", text[wrapper.end() :])
    if outer := _closes_at_the_end(text):
        text = text[1:-1] if text[-1] in "]})" else text[1:]
    if rows := _inner_rows(text):
        return [(lines[offset][0], row) for offset, row in rows], False
    if not outer:
        return None
    if re.search(r"(?<![\w^}])[\[{][^\[\]{}]*,", text):
        raise InputError("This list has other lists in it. Give a list of numbers, or a list of rows.")
    placed = [(number, line) for (number, _), line in zip(lines, text.split("\n"), strict=False)]
    if ";" in text:
        return [(number, row.strip()) for number, line in placed for row in line.split(";") if row.strip()], False
    return [(number, line.strip()) for number, line in placed if line.strip()], True


def _as_run(lines: list[Line]) -> tuple[list[Line], bool]:
    """The lines without dots for "and so on", and whether their punctuation shows that they are one run of numbers."""
    if any(re.search(r"(?:\A|[,;|\t]) *[^\W\d]{2,}+(?![\d(\[])", line[:1000]) for _, line in lines[:300]):
        return lines, False  # a table, whose text may end in dots or whose last column may be empty
    dotted = any("," in line and _ELLIPSIS.search(line) for _, line in lines)
    if dotted:
        lines = [(number, _ELLIPSIS.sub("", line).strip()) for number, line in lines]
    last = lines[-1][1]
    if last[:1].isdigit() and re.search(r"\d, ", last):
        lines = [*lines[:-1], (lines[-1][0], last := re.sub(r"(?<=\d),? and (?=\d)", ", ", last))]
    if last.endswith(".") and last[-2:-1].isdigit() and re.search(r"\d, ", lines[0][1]):
        lines = [*lines[:-1], (lines[-1][0], last[:-1])]
    runs_on = len(lines) > 1 and all(a.endswith(",") and ",," not in a for (_, a), _ in pairwise(lines))
    return lines, dotted or (runs_on and (not last.endswith(",") or ", " in lines[0][1]))


def as_listed(lines: list[Line], is_plain: bool) -> Listed:
    """A name on the first line alone is the name of the whole list, as in `primes = [2, 3]`."""
    if is_plain or not lines:
        return Listed(lines)
    name = _LIST_NAME.match(lines[0][1])
    if name and not any(re.search("[=:]", line) for line in (lines[0][1][name.end() :], *(b for _, b in lines[1:]))):
        lines = [(lines[0][0], lines[0][1][name.end() :]), *lines[1:]]
    inside, is_flat = (bracketed := _unbracketed(lines)) or (lines, False)
    inside, runs_on = _as_run(inside) if inside else (inside, False)
    return Listed(inside, is_flat or runs_on, bool(bracketed))
