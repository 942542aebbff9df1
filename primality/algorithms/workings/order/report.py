from collections.abc import Iterator

from primality.algorithms.workings.entry import WorkingReport
from primality.algorithms.workings.lines import Lines, Omitted, Value, kept_lines, lines_table
from primality.algorithms.workings.order.picture import ring_of_powers
from primality.algorithms.workings.order.steps import OrderFound, OrderLine, OrderStep, Units
from primality.algorithms.workings.power import POWER
from primality.arithmetic.probable import PROVEN_BELOW
from primality.core.markup import factorisation, named, number
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, facts, note, paragraph, worked
from primality.reports.report import Kept, said
from primality.reports.shapes import Diagram

_POWERS_LISTED = 40


class Phi(Record):
    phi: int


class OrderReport(WorkingReport[OrderStep, Value]):
    _units: Units | None = None
    _found: OrderFound | None = None

    def __init__(self, a: int, n: int) -> None:
        super().__init__(n)
        self._a = a
        self._lines: Kept[OrderLine] = kept_lines(n.bit_length())

    def take(self, step: OrderStep) -> None:
        match step:
            case Units():
                self._units = step
            case OrderLine():
                self._lines.add(step)
            case OrderFound():
                self._found = step

    def _cells(self, line: OrderLine) -> list[Cell]:
        outcome = f"the order divides {named(line.exponent, 'k')}" if line.residue == 1 else "the order needs this q"
        return [line.prime, line.exponent, worked(line.residue, POWER(self._a, line.exponent, self.n)), outcome]

    def blocks(self) -> Iterator[Block]:
        if not (units := self._units):
            return
        a, n = named(self._a, "a"), named(self.n, "n")
        yield facts((f"φ({n}), the number of units", f"{number(units.phi)} = {factorisation(units.in_phi.items())}"))
        caption = f"The order divides φ({n}). Take out each prime q for as long as the power stays 1"
        yield from lines_table(caption, ["q", "k", f"{a}^{{k}} mod {n}", "So"], self._lines, self._cells)
        yield from said(self._found)
        if self._found and self._found.order <= _POWERS_LISTED:
            powers = ", ".join(number(pow(self._a, k, self.n)) for k in range(1, self._found.order + 1))
            yield paragraph(f"The powers of {a} are {powers}, and then they repeat.")
        if max([*units.in_n, *units.in_phi], default=0) >= PROVEN_BELOW:
            yield note("The factors above 2^{64} are probable primes.")

    def diagram(self) -> Diagram | None:
        if not self._units:
            return None
        exponent = self._found.order if self._found else self._lines.latest.exponent if self._lines.count else 0
        return ring_of_powers(self.n, self._a, exponent)

    def conclusion(self, ending: Value) -> str:
        assert self._units
        order, phi = ending.value, self._units.phi
        generates = "generates all the units" if order == phi else f"does not generate all {number(phi)} units"
        return f"{number(self._a)} has order {number(order)} modulo {number(self.n)}, so it {generates}."

    def evidence(self, ending: Value) -> list[Record]:
        assert self._units
        return [Phi(self._units.phi), Lines(self._lines.items), Omitted(self._lines.omitted)]
