from collections.abc import Iterator

from primality.algorithms.workings.entry import WorkingReport
from primality.algorithms.workings.gcd.steps import EuclidLine, GcdStep, LastDivisor
from primality.algorithms.workings.lines import Lines, Omitted, Value, kept_lines, lines_table
from primality.core.markup import number
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, marked
from primality.reports.report import Kept, said


class GcdReport(WorkingReport[GcdStep, Value]):
    _last: LastDivisor | None = None

    def __init__(self, a: int, b: int) -> None:
        self._question = a, b
        self._lines: Kept[EuclidLine] = kept_lines(max(abs(a), abs(b)).bit_length())

    def take(self, step: GcdStep) -> None:
        if isinstance(step, EuclidLine):
            self._lines.add(step)
        else:
            self._last = step

    def _cells(self, line: EuclidLine) -> list[Cell]:
        a, b, q, r = map(number, vars(line).values())
        return [f"{a} = {q} · {b} + {r}", marked(b, "key") if self._last and line.remainder == 0 else ""]

    def blocks(self) -> Iterator[Block]:
        caption = "Divide the larger by the smaller, then each divisor by its remainder, until that is 0"
        yield from lines_table(caption, ["Division", "The gcd"], self._lines, self._cells)
        if not self._lines.count:
            yield from said(self._last)

    def conclusion(self, ending: Value) -> str:
        return f"gcd({', '.join(map(number, self._question))}) = {number(ending.value)}."

    def evidence(self, ending: Value) -> list[Record]:
        return [Lines(self._lines.items), Omitted(self._lines.omitted)]
