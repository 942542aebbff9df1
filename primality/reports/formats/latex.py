"""Blocks as a LaTeX document. Its body needs only amsmath, so it can be pasted into another."""

import re
from collections.abc import Iterable, Iterator, Sequence

from primality.core.markup import brief, plain
from primality.reports.formats.formulas import with_formulas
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
    return _PREAMBLE + "\n" + "\n\n\\bigskip\n".join(bodies) + "\n\n\\end{document}\n"
