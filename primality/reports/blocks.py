"""The few pieces that every report is made of. The page and the command each know how to show them."""

from collections.abc import Iterable, Sequence
from typing import TypeAlias, TypeVar

from primality.core.markup import number
from primality.reports.question import Question
from primality.reports.shapes import Block as Block
from primality.reports.shapes import Grid, Mark, Marked, Paragraph, ShownCell, Stage, State, TreeNode

Cell: TypeAlias = ShownCell | int
P = TypeVar("P", Paragraph, TreeNode)


def shown_cell(value: Cell) -> ShownCell:
    return number(value) if isinstance(value, int) else value


def marked(value: str | int, mark: Mark) -> Marked:
    return {"text": number(value) if isinstance(value, int) else value, "mark": mark}


def verdict_cell(holds: bool, yes: str = "passes", no: str = "witness") -> Marked:
    return marked(yes, "pass") if holds else marked(no, "fail")


def worked(value: Cell, question: Question) -> Marked:
    """A cell, or a fact's value, that opens into this question's working."""
    cell = shown_cell(value)
    return {"text": cell, "working": question} if isinstance(cell, str) else {**cell, "working": question}


def with_working(piece: P, question: Question | None) -> P:
    if question:
        piece["working"] = question
    return piece


def paragraph(text: str) -> Paragraph:
    return {"type": "paragraph", "text": text}


def note(text: str) -> Block:
    """A remark that stands apart from the argument."""
    return {"type": "note", "text": text}


def facts(*pairs: tuple[str, Cell]) -> Block:
    return {"type": "facts", "items": [(label, shown_cell(value)) for label, value in pairs]}


def table(caption: str, columns: Sequence[str], rows: Iterable[Sequence[Cell]], shown: int = 12) -> Block:
    """Of a longer table, the first `shown` rows and the last are visible until it is unfolded."""
    cells = [[shown_cell(cell) for cell in row] for row in rows]
    return {"type": "table", "caption": caption, "columns": list(columns), "rows": cells, "shown": shown}


def meter(text: str, done: int, total: int) -> Block:
    """A count on its way to a total."""
    return {"type": "meter", "text": text, "share": done / total if total else 1}


def section(title: str, *blocks: Block, open: bool = False) -> Block:
    return {"type": "section", "title": title, "blocks": list(blocks), "open": open}


def beside(*columns: Iterable[Block]) -> Block:
    """Side by side where there is room, and otherwise one below the other."""
    return {"type": "beside", "columns": [list(column) for column in columns]}


def stage(title: str, state: State, *blocks: Block) -> Stage:
    return {"title": title, "state": state, "blocks": list(blocks)}


def stages(items: Iterable[Stage]) -> Block:
    """A numbered procedure. The stage that decided is `key` or `fail`, and those not reached are `muted`.

    While none has decided, one is under way `now` and the rest are for `later`.
    """
    return {"type": "stages", "items": list(items)}


def node(label: str, detail: str, children: Iterable[TreeNode] = ()) -> TreeNode:
    return {"label": label, "detail": detail, "children": list(children)}


def tree(root: TreeNode) -> Block:
    return {"type": "tree", "root": root}


def grid(caption: str, first: int, cells: Iterable[int], legend: Sequence[tuple[str, str]]) -> Grid:
    """Consecutive numbers, each of the class that `cells` gives as an index into the (style, label) legend."""
    keys = "".join(map(str, cells))
    return {"type": "grid", "caption": caption, "first": first, "cells": keys, "legend": list(legend)}
