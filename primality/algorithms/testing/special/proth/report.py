from collections.abc import Iterator

from primality.algorithms.testing.conditional.lehmann.steps import HalfPower
from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.probable.bases.report import Skipped, left_out
from primality.algorithms.testing.probable.bases.steps import UselessBase
from primality.algorithms.testing.probable.strong_lucas.steps import IsSquare
from primality.algorithms.testing.special.proth.steps import (
    BaseStep,
    JacobiSymbol,
    PowerIsOne,
    ProthForm,
    ProthStep,
    SignDecides,
)
from primality.algorithms.testing.steps import DivisorFound
from primality.algorithms.workings.jacobi import JACOBI
from primality.algorithms.workings.power import POWER
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, marked, table, worked
from primality.reports.report import Kept, Report, room_for_chosen, said


class DecidingPower(Record):
    base: int
    residue: int


class DecidingBases(Report[BaseStep, Ending]):
    """A row for each base, up to the one that decides."""

    power: HalfPower | None = None
    _conclusion: DivisorFound | PowerIsOne | SignDecides | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._skipped: list[int] = []
        self._rows = Kept[dict[str, Cell]](room_for_chosen(n), 1)

    def take(self, step: BaseStep) -> None:
        match step:
            case UselessBase():
                self._skipped.append(step.base)
            case JacobiSymbol():
                symbol = worked(marked(-1, "key") if step.jacobi < 0 else step.jacobi, JACOBI(step.base, self.n))
                self._rows.add({"Base a": step.base, "(a/n)": symbol})
                self.power = self._conclusion = None
            case HalfPower():
                if not self._rows.count:
                    self._rows.add({"Base a": step.base})
                self.power = step
                value = marked(step.residue, "key" if step.residue == -1 else "fail")
                self._rows.latest["a^{(n−1)/2} mod n"] = worked(value, POWER(step.base, self.n // 2, self.n))
            case DivisorFound() | PowerIsOne() | SignDecides():
                self._conclusion = step

    def blocks(self) -> Iterator[Block]:
        yield from left_out(self._skipped)
        columns = list(dict.fromkeys(name for row in self._rows.items for name in row))
        if rows := self._rows.rows(lambda row: [row.get(name, "") for name in columns]):
            yield table("Looking for a base whose power is −1", columns, rows, shown=len(rows))
        yield from said(self._conclusion)

    def evidence(self, ending: Ending) -> Iterator[Record]:
        if self.power:
            yield DecidingPower(self.power.base, self.power.residue % self.n)
        if self._skipped:
            yield Skipped(self._skipped)


class ProthReport(Report[ProthStep, Ending]):
    _form: ProthForm | None = None
    _square: IsSquare | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._bases = DecidingBases(n)

    def take(self, step: ProthStep) -> None:
        match step:
            case ProthForm():
                self._form = step
            case IsSquare():
                self._square = step
            case _:
                self._bases.take(step)

    def blocks(self) -> Iterator[Block]:
        yield from said(self._form, self._square)
        yield from self._bases.blocks()

    def evidence(self, ending: Ending) -> Iterator[Record]:
        if self._form:
            yield self._form
        yield from self._bases.evidence(ending)
