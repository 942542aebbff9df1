from collections.abc import Iterator

from primality.algorithms.testing.conditional.erh.report import UnderErh
from primality.algorithms.testing.conditional.lehmann.steps import (
    HalfPower,
    LehmannStep,
    NoMinusOne,
    SignFails,
    SignHolds,
    SignStep,
)
from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.probable.bases.report import BaseTable, Row
from primality.algorithms.testing.probable.fermat.report import Residue
from primality.algorithms.testing.probable.miller_rabin.report import StrongTable
from primality.algorithms.testing.probable.miller_rabin.steps import StrongStep
from primality.algorithms.testing.probable.solovay_strassen.steps import EulerExponent
from primality.algorithms.workings.power import POWER
from primality.core.markup import residue
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, paragraph, worked
from primality.reports.report import Report, said


class MinusOne(Record):
    minus_one_base: int


class SignTable(BaseTable[SignStep, Residue]):
    _exponent: EulerExponent | None = None
    _minus_one: MinusOne | None = None

    def take(self, step: SignStep) -> None:
        match step:
            case HalfPower():
                self.trials.add(Row(step.base, Residue(step.residue % self.n)))
                if step.residue == -1 and not self._minus_one:
                    self._minus_one = MinusOne(step.base)
            case SignHolds() | SignFails():
                self.conclude(step)
            case EulerExponent():
                self._exponent = step

    def _cells(self, row: Row[Residue]) -> list[Cell]:
        a, trial = row.base, row.working
        return [worked(residue(trial.residue, self.n), POWER(a, self.n // 2, self.n))]

    def blocks(self) -> Iterator[Block]:
        if self._exponent:
            yield from said(self._exponent)
            caption, columns = "Euler's power for each base", ["a^{(n−1)/2} mod n"]
            yield self.table(caption, columns, self._cells)
            if self._minus_one:
                yield paragraph(f"Base {self._minus_one.minus_one_base} is the first to give −1.")
            yield from self.conclusion()

    def evidence(self, ending: Ending) -> Iterator[Record]:
        yield from super().evidence(ending)
        if self._minus_one:
            yield self._minus_one


class LehmannReport(Report[LehmannStep, Ending]):
    _no_minus_one: NoMinusOne | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._signs, self._strong = UnderErh(SignTable(n)), StrongTable(n)

    def take(self, step: LehmannStep) -> None:
        if isinstance(step, NoMinusOne):
            self._no_minus_one = step
        elif isinstance(step, StrongStep):
            self._strong.take(step)
        else:
            self._signs.take(step)

    def blocks(self) -> Iterator[Block]:
        yield from self._signs.blocks()
        if self._no_minus_one:
            yield from said(self._no_minus_one)
            yield from self._strong.blocks()

    def evidence(self, ending: Ending) -> Iterator[Record]:
        """The strong test's trials, if it ran, take the place of the others."""
        yield from self._signs.evidence(ending)
        yield from self._strong.evidence(ending)
