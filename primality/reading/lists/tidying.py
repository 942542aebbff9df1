"""Takes away what a program or a document puts around its numbers. Every line keeps its place."""

import re
from itertools import dropwhile, pairwise

from primality.core.errors import InputError
from primality.core.generators import TICK, Work

_NO_DATA = re.compile(
    r"""["']?\#(?![A-Z/]{3})(?![,;\t]|\Z).*   # a comment, but not #VALUE! or a column headed "#"
    | (?:\\\\|//|%(?!\d+\ *=)|```|~~~).*      # other comments, and fences
    | [\s,;|"]*+                              # a row of empty cells
    | [-=_*+|:\s]{3,}+                        # a rule
    | (?:\.\.\.|…|⋮)[\s,.]*+
    | (?i:(?:the\ )?end\.)
    """,
    re.VERBOSE,
)
_PROMPT = re.compile(r"(?:\?|gp ?>|>>>|sage:|In ?\[\d+\]:=?) (?=.*[A-Za-z]{3})|\$ (?=[a-z]{3}.*[^$]\Z)")
_OUTPUT = re.compile(r"\A(?:%\d+ ?=|Out ?\[\d+\][:=]) *")
_AFTERTHOUGHT = re.compile(r"(?<=[\d,.]) +(?:(?:#|//|\\\\) ?[^\W\d].*|\(list; graph;.*)")
_BULLET = re.compile(r"\A(?:[-*+•]|\d{1,6}[.)]) +")
_TABLE_RULE = re.compile(r"\|? *:?-+:? *\|[-:| ]*+")
_OPENING = re.compile(r"(?:(?:np\.)?array\(|List\(|Vecsmall\()?[\[{(]")
_ELLIPSIS = re.compile(r"(?:\.\.\.+|…|\\[lc]?dots)(?:\s*,|\Z)")
_HEX_PIECE = re.compile("[0-9a-fA-F]++")
_HEX_LINE = re.compile("(?:0[xX])?[0-9a-fA-F]++")
_INNER_LIST = re.compile(r"[\s,]*+[\[{(]([^\[\]{}()]*+)[\]})]")


def _continued(lines: list[str]) -> None:
    """A backslash at the end of a line, as bc and Mathematica write it, joins the next line on."""
    start, pieces = 0, list[str]()
    for i, line in enumerate(lines):
        if not pieces and "\\" not in line:
            continue
        goes_on = line.rstrip().endswith("\\") and not line.rstrip().endswith("\\\\") and i + 1 < len(lines)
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


def tidy(lines: list[str], notes: list[str]) -> Work[None]:
    """Empties the lines that hold no data, and trims the others."""
    markdown = False
    for i, line in enumerate(lines):
        bare = line.strip()
        if i % 512 == 0:
            yield TICK
        if bare.isdigit():
            continue
        markdown = markdown or bool(_TABLE_RULE.fullmatch(bare))
        if _NO_DATA.fullmatch(bare) or _PROMPT.match(bare):
            lines[i] = ""
        else:
            lines[i] = _AFTERTHOUGHT.sub("", _OUTPUT.sub("", line.strip(" ")))
            if bare[0] == bare[-1] == "$":
                lines[i] = bare.strip("$ ")
    _continued(lines)
    yield TICK
    _wrapped_hexadecimal(lines)
    if markdown:
        lines[:] = [re.sub(r"`|(?<![\d)])\*\*|\*\*(?= *\|)", "", line).strip().strip("|") for line in lines]
    below_titles = dropwhile(lambda line: not line or line[0].isalpha(), lines)
    with_digits = [line for line in below_titles if line.rstrip()[-1:].isdigit()]
    if sum(bool(_BULLET.match(line)) for line in with_digits) >= max(2, len(with_digits) - 1):
        lines[:] = [_BULLET.sub("", line) for line in lines]
        notes.append("The marks at the start of the lines were read as bullets.")


def _closes_at_the_end(text: str) -> bool:
    depth, has_comma = 0, False
    for mark in re.finditer(r"[\[\]{}()]|,[^\[\]{}()]*+", text):
        has_comma = has_comma or (depth == 1 and mark[0][0] == ",")
        depth += (mark[0] in "[{(") - (mark[0] in "]})")
        if depth == 0:
            return mark.end() == len(text) and (has_comma or text[0] != "(")
    return text[0] != "(" and not re.search(r"[\]}]", text)  # a list that was copied without its end


def _inner_rows(text: str) -> list[tuple[int, str]] | None:
    """The rows of `(3, 5), (5, 7)`, each with the number of line breaks before it."""
    rows, position, breaks = [], 0, 0
    while inner := _INNER_LIST.match(text, position):
        rows.append((breaks + text.count("\n", position, inner.start(1)), " ".join(inner[1].split())))
        breaks += inner[0].count("\n")
        position = inner.end()
    return rows if rows and not text[position:].strip(" ,\n") and re.search(r"\d(?:,| \d)", rows[0][1]) else None


def unbracketed(lines: list[tuple[int, str]]) -> tuple[list[tuple[int, str]], bool] | None:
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


def as_stream(lines: list[tuple[int, str]]) -> tuple[list[tuple[int, str]], bool]:
    """The lines without dots for "and so on", and whether their punctuation shows that they are one run of numbers."""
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
