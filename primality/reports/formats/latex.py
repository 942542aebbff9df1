"""Blocks as a LaTeX document. Its body needs only amsmath, so it can be pasted into another."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce

from primality.core.markup import brief, plain
from primality.reports.formats.formulas import tex, with_formulas
from primality.reports.formats.parts import GRID_KEY, OUTCOMES, decides, grid_formula, grid_rows, text_of
from primality.reports.shapes import Block, ShownCell, Table, TreeNode

_PREAMBLE = r"""\documentclass{article}
\usepackage{amsmath}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\renewcommand{\arraystretch}{1.25}
\begin{document}
\raggedright
"""
_ESCAPES = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "é": r"\'e",
    "“": "``",
    "”": "''",
}
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327", "`'^~=u.\"rHvdc", strict=True)
)
_LETTERS = {
    "ß": r"\ss{}", "æ": r"\ae{}", "Æ": r"\AE{}", "ø": r"\o{}", "Ø": r"\O{}", "œ": r"\oe{}", "Œ": r"\OE{}", "ł": r"\l{}",
    "Ł": r"\L{}", "ı": r"\i{}", "‘": "`", "’": "'", "–": "--", "—": "---",
}  # fmt: skip
_CHARACTERS_ACROSS = 88
_WRAPPED = 44
_LINES_TO_A_PIECE = 30


def _escape(word: str) -> str:
    return re.sub(r"[\\~^é“”&%$#_{}]", lambda match: _ESCAPES.get(match[0], "\\" + match[0]), word)


def _text(cell: ShownCell) -> str:
    text = with_formulas(text_of(cell), _escape)
    return rf"\fbox{{{text}}}" if decides(cell) else text


def _tabular(columns: str, head: Sequence[str], rows: Sequence[Sequence[str]], height: int = 1) -> Iterator[str]:
    """In pieces, because a tabular cannot run over a page. `height` is the most lines that a row takes."""
    step = max(1, _LINES_TO_A_PIECE // height)
    end = r" \tabularnewline" if "p" in columns else r" \\"
    for start in range(0, max(1, len(rows)), step):
        lines = [" & ".join(row) + end for row in rows[start : start + step]]
        top = [r"\hline", " & ".join(head) + end] if head else []
        yield "\n".join([rf"\begin{{tabular}}{{{columns}}}", *top, r"\hline", *lines, r"\hline", r"\end{tabular}"])


def _table(block: Table) -> Iterator[str]:
    """A very wide column wraps. Columns that still do not fit go into another table, which repeats the first."""
    table: list[Sequence[ShownCell]] = [block["columns"], *block["rows"]]
    lengths = [3 + max(len(plain(brief(text_of(cell), 40))) for cell in column) for column in zip(*table, strict=True)]
    widths = [min(length, _WRAPPED) for length in lengths]
    groups = [[0]]
    for j in range(1, len(widths)):
        if len(groups[-1]) > 1 and sum(widths[i] for i in [*groups[-1], j]) > _CHARACTERS_ACROSS:
            groups.append([0])
        groups[-1].append(j)

    def cell(row: Sequence[ShownCell], j: int) -> str:
        text = _text(row[j])
        return r"\raggedright " + text.replace("/", r"/\allowbreak ") if lengths[j] > _WRAPPED else text

    caption = _text(block["caption"]) + r":\\*[1ex]" + "\n"
    for group in groups:
        head, *rows = ([cell(row, j) for j in group] for row in table)
        columns = "".join(r"p{0.46\linewidth}" if lengths[j] > _WRAPPED else "l" for j in group)
        for piece in _tabular(columns, head, rows, max(-(-lengths[j] // _WRAPPED) for j in group)):
            yield caption + piece
            caption = ""


def _tree(node: TreeNode, depth: int = 0) -> Iterator[str]:
    """By indenting, because lists nest only four deep."""
    yield rf"{{\leftskip={1.5 * depth}em {_text(node['label'])}: {_text(node['detail'])}\par}}"
    for child in node["children"]:
        yield from _tree(child, depth + 1)


def paragraphs(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block["type"]:
            case "paragraph" | "meter":
                yield _text(block["text"])
            case "note":
                yield rf"\emph{{{_text(block['text'])}}}"
            case "facts":
                yield "\\\\\n".join(f"{_text(label)}: {_text(value)}" for label, value in block["items"])
            case "table":
                yield from _table(block)
            case "grid":
                yield _text(f"{block['caption']}. {GRID_KEY}:")
                rows = [[grid_formula(*cell) for cell in row] for row in grid_rows(block)]
                across = 10 if block["first"] < 10**5 else 5 if block["first"] < 10**11 else 2
                rows = [row[i : i + across] for row in rows for i in range(0, len(row), across)]
                yield from _tabular("r" * across, (), rows)
            case "tree":
                yield from _tree(block["root"])
            case "beside":
                yield from paragraphs(inner for column in block["columns"] for inner in column)
            case "section":
                yield rf"\textbf{{\boldmath {_text(block['title'])}}}\nopagebreak"
                yield from paragraphs(block["blocks"])
            case "stages":
                yield r"\begin{enumerate}"
                for stage in block["items"]:
                    yield rf"\item \textbf{{\boldmath {_text(stage['title'])}}}{OUTCOMES[stage['state']]}\nopagebreak"
                    yield from paragraphs(stage["blocks"])
                yield r"\end{enumerate}"
            case _:
                pass


def document(*parts: tuple[str, Iterable[Block]]) -> str:
    """Each part is a sentence, and the blocks below it."""
    bodies = (
        "\n\n".join([rf"\textbf{{\boldmath {_text(title)}}}\nopagebreak", *paragraphs(blocks)])
        for title, blocks in parts
    )
    return whole("\n\n\\bigskip\n".join(bodies))


def whole(body: str, *packages: str) -> str:
    preamble = _PREAMBLE.replace("amsmath", ",".join(["amsmath", *packages]))
    return f"{preamble}\n{body}\n\n\\end{{document}}\n"


def _character(c: str) -> str:
    """pdflatex has no glyph for most of Unicode, so such a character is given by its number."""
    if c.isascii():
        return rf"{{\ttfamily\char{ord(c)}}}" if c in '<>|"' else _escape(c) if c.isprintable() else " "
    letter, *accents = list(unicodedata.normalize("NFD", c))
    if letter.isascii() and accents and all(accent in _ACCENTS for accent in accents):
        return reduce(lambda inner, accent: f"\\{_ACCENTS[accent]}{{{inner}}}", accents, letter)
    if c in _LETTERS or c in _ESCAPES:
        return _LETTERS.get(c) or _ESCAPES[c]
    return f"${tex(c)}{{}}$" if tex(c).isascii() and c != "\u00a0" else " " if c.isspace() else f"[U+{ord(c):04X}]"


def users_text(text: str) -> str:
    """Nothing in it is taken as a command. As in the page, x^{2} and x_{2} are raised and lowered."""

    def piece(match: re.Match[str]) -> str:
        if match[1]:
            return rf"${match[1]}{{\text{{{''.join(map(_character, match[2]))}}}}}$"
        return "\n\n" if match[0] == "\n" else _character(match[0])

    return re.sub(r"(?s)([\^_])\{([^{}\n]*)\}|.", piece, unicodedata.normalize("NFC", text).strip())


def listing(code: str) -> str:
    def character(c: str) -> str:
        return "~" if c == " " else rf"\char{ord(c)}{{}}" if c in "\\{}^_~" else _character(c)

    lines = (r"\mbox{}" + "".join(map(character, line)) for line in code.expandtabs(4).splitlines())
    return "{\\ttfamily\\small\n" + "\\\\\n".join(lines) + "\\par}" if code.strip() else ""
