"""Marks what is new in a report, by comparing it with the one before. No layout has to know."""

from collections import Counter
from collections.abc import Hashable, Iterator
from typing import Any

from primality.reports.shapes import Block, ShownCell

_Piece = tuple[Hashable, Any, int | str]
"""What it shows, and the container and the key under which it stands."""


def _content(cell: ShownCell) -> Hashable:
    return (cell, None) if isinstance(cell, str) else (cell["text"], cell.get("mark"))


def _nodes(container: Any, key: int | str) -> Iterator[_Piece]:
    node = container[key]
    yield (node["label"], node["detail"]), container, key
    for i in range(len(node["children"])):
        yield from _nodes(node["children"], i)


def _pieces(blocks: list[Block]) -> Iterator[_Piece]:
    """The smallest parts that can be marked. Where one stands does not count, so moving it makes nothing new."""
    for i, block in enumerate(blocks):
        match block["type"]:
            case "facts":
                items = block["items"]
                yield from (((label, _content(value)), items, j) for j, (label, value) in enumerate(items))
            case "table":
                for row in block["rows"]:
                    cells = enumerate(zip(block["columns"], row, strict=True))
                    yield from (((_content(row[0]), name, _content(cell)), row, j) for j, (name, cell) in cells if cell)
            case "stages":
                for stage in block["items"]:
                    yield from _pieces(stage["blocks"])
            case "beside":
                for column in block["columns"]:
                    yield from _pieces(column)
            case "tree":
                yield from _nodes(block, "root")
            case "section":
                yield from _pieces(block["blocks"]) if block["open"] else ()
                yield block["title"], blocks, i
            case "grid":
                yield block["caption"], blocks, i
            case "paragraph" | "note" | "meter":
                yield block["text"], blocks, i
            case "chart" | "bars" | "diagram":
                pass


def _as_new(piece: Any) -> Any:
    if isinstance(piece, tuple):  # a fact
        return piece[0], _as_new(piece[1])
    return {**({"text": piece} if isinstance(piece, str) else piece), "new": True}


def mark_new(blocks: list[Block], before: list[Block]) -> None:
    """Give `"new": True` to each paragraph, cell, fact and node that `before` lacks. A grid gets `changed`."""
    old = Counter(content for content, _, _ in _pieces(before))
    for content, container, key in _pieces(blocks):
        old[content] -= 1
        if old[content] < 0:
            container[key] = _as_new(container[key])
    grids = {block["caption"]: block["cells"] for block in before if block["type"] == "grid"}
    for block in blocks:
        if block["type"] == "grid" and block["caption"] in grids:
            pairs = enumerate(zip(block["cells"], grids[block["caption"]], strict=True))
            block["changed"] = [i for i, (now, then) in pairs if now != then]
