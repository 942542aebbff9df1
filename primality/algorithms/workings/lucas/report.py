from collections.abc import Iterator

from primality.algorithms.workings.entry import WorkingReport
from primality.algorithms.workings.lines import Lines, Value, kept_lines, lines_table
from primality.algorithms.workings.lucas.steps import LucasLine, NextTerm, Terms
from primality.core.markup import named, number, operand
from primality.core.records import Record
from primality.reports.blocks import Block, facts
from primality.reports.report import Kept, said


class LucasTermsReport(WorkingReport[LucasLine, Terms]):
    def __init__(self, p: int, q: int, index: int, n: int) -> None:
        super().__init__(n)
        self._parameters = f"P = {number(p)}, Q = {number(q)}, D = P² − 4Q = {number(p * p - 4 * q)}"
        self._lines: Kept[LucasLine] = kept_lines(2 * n.bit_length())

    def take(self, step: LucasLine) -> None:
        self._lines.put(step.index.bit_length() - 1, step)

    def blocks(self) -> Iterator[Block]:
        yield facts(
            ("The sequences", f"{self._parameters}, from U_{{0}} = 0 and V_{{0}} = 2"),
            ("At each bit, double k", "U_{2k} = U_{k}V_{k} and V_{2k} = V_{k}^{2} − 2Q^{k}"),
            ("At a bit 1, then add one", "2U_{k+1} = PU_{k} + V_{k} and 2V_{k+1} = DU_{k} + PV_{k}"),
        )
        caption, columns = "The bits of the index, from the left", ["Bit", "k", "U_{k}", "V_{k}", "Q^{k}"]
        yield from lines_table(caption, columns, self._lines, lambda line: [*vars(line).values()])

    def conclusion(self, ending: Terms) -> str:
        return f"{self._lines.latest.terms} (mod {named(self.n, 'n')})."

    def evidence(self, ending: Terms) -> list[Record]:
        return [Lines(self._lines.items)]


class NextTermReport(WorkingReport[NextTerm, Value]):
    _step: NextTerm | None = None

    def __init__(self, s: int, n: int) -> None:
        super().__init__(n)
        self._s = s

    def take(self, step: NextTerm) -> None:
        self._step = step

    def blocks(self) -> Iterator[Block]:
        return said(self._step)

    def conclusion(self, ending: Value) -> str:
        return f"{operand(self._s)}^{{2}} − 2 ≡ {number(ending.value)} (mod {number(self.n)})."
