"""Blocks as HTML for notebooks, which bring their own styles."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from primality.core.markup import brief
from primality.reports.formats.parts import OUTCOMES, decides, grid_rows, text_of
from primality.reports.shapes import Block, ShownCell, TreeNode


def inline(cell: ShownCell) -> str:
    text, count = escape(brief(text_of(cell))), 1
    while count:
        text, count = re.subn(r"([\^_])\{([^{}]*)\}", lambda m: _tag("sup" if m[1] == "^" else "sub", m[2]), text)
    return _tag("mark", text) if decides(cell) else text


def _tag(name: str, *content: str) -> str:
    return f"<{name}>{''.join(content)}</{name}>"


def _table(caption: str, head: Sequence[str], rows: Iterable[Iterable[str]]) -> str:
    lines = (_tag("tr", *(_tag("td", cell) for cell in row)) for row in rows)
    top = _tag("thead", _tag("tr", *(_tag("th", inline(name)) for name in head))) if head else ""
    return _tag("p", inline(caption)) * bool(caption) + _tag("table", top, _tag("tbody", *lines))


def _details(title: str, content: str) -> str:
    return _tag("details", _tag("summary", inline(title)), content)


def _tree(node: TreeNode) -> str:
    children = _tag("ul", *map(_tree, node["children"])) if node["children"] else ""
    return _tag("li", _tag("b", inline(node["label"])), ": ", inline(node["detail"]), children)


def _sieved(number: int, style: str) -> str:
    return _tag(
        "b" if style == "prime" else "s" if style.startswith("crossed") else "span", str(number) if style else ""
    )


def _block(block: Block) -> str:
    match block["type"]:
        case "paragraph" | "meter":
            return _tag("p", inline(block["text"]))
        case "note":
            return _tag("blockquote", inline(block["text"]))
        case "facts":
            return _tag("ul", *(_tag("li", inline(label), ": ", inline(value)) for label, value in block["items"]))
        case "table":
            rows, shown = [[*map(inline, row)] for row in block["rows"]], block["shown"]
            whole = _table(block["caption"], block["columns"], rows)
            if len(rows) <= shown + 3:
                return whole
            folded = _table(block["caption"], block["columns"], [*rows[:shown], ["⋮"], *rows[-2:]])
            return folded + _details(f"All {len(rows):,} rows", whole)
        case "grid":
            return _table(block["caption"], (), ((_sieved(*cell) for cell in row) for row in grid_rows(block)))
        case "tree":
            return _tag("ul", _tree(block["root"]))
        case "beside":
            return "".join(map(of_blocks, block["columns"]))
        case "section":
            return _details(block["title"], of_blocks(block["blocks"]))
        case "stages":
            items = (
                (_tag("b", inline(s["title"])), OUTCOMES[s["state"]], of_blocks(s["blocks"])) for s in block["items"]
            )
            return _tag("ol", *(_tag("li", *item) for item in items))
        case _:
            return ""


def of_blocks(blocks: Iterable[Block]) -> str:
    return "".join(map(_block, blocks))


def fragment(title: str, blocks: Iterable[Block]) -> str:
    return _tag("div", _tag("p", _tag("strong", inline(title))), of_blocks(blocks))
