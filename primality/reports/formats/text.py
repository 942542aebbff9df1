"""Reports as plain text."""

from collections.abc import Iterable, Iterator

from primality.core.markup import brief, plain
from primality.reports.formats.parts import OUTCOMES, decides, text_of
from primality.reports.shapes import Block, ShownCell, Table, TreeNode


def _text(cell: ShownCell) -> str:
    """Long numbers are cut short here; --json and --steps have them in full."""
    return brief(plain(text_of(cell)))


def _cell(cell: ShownCell) -> str:
    return f"[{_text(cell)}]" if decides(cell) and not text_of(cell).isalpha() else _text(cell)


def _indented(lines: Iterable[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)


def _table(block: Table, everything: bool) -> Iterator[str]:
    rows = [[*map(_cell, block["columns"])], *([*map(_cell, row)] for row in block["rows"])]
    hidden = len(rows) - block["shown"] - 2
    if hidden > 1 and not everything:
        rows[block["shown"] + 1 : -1] = [["…"] + [""] * (len(rows[0]) - 1)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield _text(block["caption"]) + ":"
    yield from _indented("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _tree(node: TreeNode) -> Iterator[str]:
    yield f"{_text(node['label'])}: {_text(node['detail'])}"
    for child in node["children"]:
        yield from _indented(_tree(child))


def lines(blocks: Iterable[Block], everything: bool = False) -> Iterator[str]:
    """Pictures are left out, and so is whatever the page keeps folded, unless `everything` is asked for."""
    for block in blocks:
        match block["type"]:
            case "paragraph" | "note" | "meter":
                yield _text(block["text"])
            case "facts":
                yield from (f"{_text(label)}: {_text(value)}" for label, value in block["items"])
            case "table":
                yield from _table(block, everything)
            case "beside":
                for column in block["columns"]:
                    yield from lines(column, everything)
            case "tree":
                yield from _tree(block["root"])
            case "section" if everything or block["open"]:
                yield _text(block["title"])
                yield from _indented(lines(block["blocks"], everything))
            case "stages":
                for i, stage in enumerate(block["items"], 1):
                    yield f"{i}. {_text(stage['title'])}{OUTCOMES[stage['state']]}"
                    yield from _indented(lines(stage["blocks"], everything))
            case _:
                pass
