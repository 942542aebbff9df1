"""Blocks as Markdown, with tables as GitHub has them and formulas between dollar signs."""

import re
from collections.abc import Iterable, Iterator, Sequence

from primality.reports.formats.formulas import with_formulas
from primality.reports.formats.parts import GRID_KEY, OUTCOMES, decides, grid_formula, grid_rows, text_of
from primality.reports.shapes import Block, ShownCell, TreeNode


def _text(cell: ShownCell) -> str:
    text = with_formulas(text_of(cell), lambda word: re.sub(r"[\\`*_<>|$\[\]]", r"\\\g<0>", word))
    if not decides(cell):
        return text
    return rf"$\boxed{{{text[1:-1]}}}$" if re.fullmatch(r"\$[^$]+\$", text) else f"**{text}**"


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))


def _tree(node: TreeNode, depth: int = 0) -> Iterator[str]:
    yield f"{'  ' * depth}- {_text(node['label'])}: {_text(node['detail'])}"
    for child in node["children"]:
        yield from _tree(child, depth + 1)


def paragraphs(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block["type"]:
            case "paragraph" | "meter":
                yield _text(block["text"])
            case "note":
                yield f"> {_text(block['text'])}"
            case "facts":
                yield "\n".join(f"- {_text(label)}: {_text(value)}" for label, value in block["items"])
            case "table":
                yield _text(block["caption"]) + ":"
                yield _table([*map(_text, block["columns"])], ([*map(_text, row)] for row in block["rows"]))
            case "grid":
                yield _text(f"{block['caption']}. {GRID_KEY}:")
                rows = ([*(grid_formula(*cell) for cell in row), *[""] * (10 - len(row))] for row in grid_rows(block))
                yield _table([""] * 10, rows)
            case "tree":
                yield "\n".join(_tree(block["root"]))
            case "beside":
                yield from paragraphs(inner for column in block["columns"] for inner in column)
            case "section":
                yield f"**{_text(block['title'])}**"
                yield from paragraphs(block["blocks"])
            case "stages":
                for i, stage in enumerate(block["items"], 1):
                    yield f"**{i}. {_text(stage['title'])}**{OUTCOMES[stage['state']]}"
                    yield from paragraphs(stage["blocks"])
            case _:
                pass


def document(*parts: tuple[str, Iterable[Block]]) -> str:
    return "\n\n".join(text for title, blocks in parts for text in (f"### {_text(title)}", *paragraphs(blocks))) + "\n"
