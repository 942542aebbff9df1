"""What workings have in common. A long one keeps its first lines and its last."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from primality.core.generators import Progress
from primality.core.markup import number, operand
from primality.core.records import Record, Small
from primality.reports.blocks import Block, Cell, table
from primality.reports.report import Kept

T = TypeVar("T")

_LAST = 10
_SHOWN = 16
_BY_HAND = 10**6


class Value(Record):
    value: int


class Lines(Record):
    lines: Sequence[Record]


class Omitted(Record):
    lines_omitted: Small
    """In each list of lines, this many are missing before the last ten."""


def kept_lines(bits: int) -> Kept[T]:
    """For lines whose numbers have up to so many bits."""
    return Kept(max(_LAST, min(500, 100_000 // (bits + 1))), _LAST)


def shown_lines(count: int, bits: int, first: int = 0) -> Iterator[tuple[int, bool]]:
    """The lines below `count` that would be kept, each with whether lines were left out just before it."""
    room = kept_lines(bits).room
    resume = max(room, count - _LAST)
    yield from ((i, False) for i in range(first, min(count, room)))
    yield from ((i, i == resume > room) for i in range(resume, count))


def lines_table(
    caption: str, columns: Sequence[str], lines: Kept[T], cells: Callable[[T], list[Cell]]
) -> Iterator[Block]:
    """Nothing, until there is a line."""
    if lines.count:
        yield table(caption, columns, lines.rows(cells), shown=_SHOWN)


def shrinking(now: int, at_first: int) -> Progress:
    """The progress of Euclid's algorithm, or one like it."""
    return Progress(1 - (now.bit_length() / at_first.bit_length()) ** 2)


def product(x: int, y: int | None, result: int, n: int) -> str:
    """x y, or x² if there is no y, modulo n. By hand one would write down the product before reducing it."""
    if n >= _BY_HAND:
        return number(result)
    written, exact = (f"{operand(x)}^{{2}}", x * x) if y is None else (f"{x} · {y}", x * y)
    return f"{written} = {exact}" + (f" ≡ {result}" if exact != result else "")
