from collections.abc import Iterator

from primality.algorithms.workings.entry import WorkingReport
from primality.algorithms.workings.lines import Lines, kept_lines, lines_table
from primality.algorithms.workings.polynomial.picture import rising_powers
from primality.algorithms.workings.polynomial.steps import TERMS_KEPT, PolynomialLine
from primality.core.markup import named, plus
from primality.core.records import Record
from primality.reports.blocks import Block, Cell
from primality.reports.report import Kept
from primality.reports.shapes import Diagram


class PolynomialReport(WorkingReport[PolynomialLine, Record]):
    """For (x + a)^n modulo n and a polynomial. `reduction` says how a product is reduced by that."""

    def __init__(self, a: int, n: int, modulus: str, reduction: str) -> None:
        super().__init__(n)
        self._name, self._modulus, self._reduction = f"x {plus(a)}", modulus, reduction
        self._lines: Kept[PolynomialLine] = kept_lines(TERMS_KEPT * n.bit_length())

    def take(self, step: PolynomialLine) -> None:
        self._lines.put(step.line, step)

    def _cells(self, line: PolynomialLine) -> list[Cell]:
        how = "start" if line.exponent == 1 else f"times {self._name}" if line.exponent % 2 else "square"
        return [line.exponent, how, line.polynomial]

    def blocks(self) -> Iterator[Block]:
        caption = f"The bits of n from the left. {self._reduction}, and each coefficient reduced"
        return lines_table(caption, ["Exponent", "How", f"The power of {self._name}"], self._lines, self._cells)

    def conclusion(self, ending: Record) -> str:
        n = named(self.n, "n")
        return f"({self._name})^{{{n}}} is {self._lines.latest.polynomial} modulo ({n}, {self._modulus})."

    def evidence(self, ending: Record) -> list[Record]:
        return [Lines(self._lines.items)]


class CyclicReport(PolynomialReport):
    def __init__(self, a: int, r: int, n: int) -> None:
        super().__init__(a, n, f"x^{{{r}}} − 1", f"Each x^{{{r}}} is replaced by 1")
        self._a, self._r = a, r

    def diagram(self) -> Diagram | None:
        return rising_powers(self._a, self._r, self.n, self._lines.latest.exponent) if self._lines.count else None
