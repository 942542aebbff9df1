from collections.abc import Iterator, Sequence

from primality.algorithms.factoring.report import korselt_table
from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.probable.bases.report import BaseTable, Rounds, Row
from primality.algorithms.testing.probable.bases.steps import RoundStep
from primality.algorithms.testing.probable.fermat.steps import (
    Carmichael,
    FermatExponent,
    FermatFails,
    FermatHolds,
    FermatPower,
    FermatStep,
    WholeExponent,
)
from primality.algorithms.workings.power import POWER
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, note, worked
from primality.reports.report import Report, said


class Residue(Record):
    residue: int


class Form(Record):
    form: str


class FermatTable(BaseTable[FermatStep, Residue]):
    _exponent: FermatExponent | None = None

    def take(self, step: FermatStep) -> None:
        match step:
            case FermatPower():
                self.trials.add(Row(step.base, Residue(step.residue)))
            case FermatHolds() | FermatFails():
                self.conclude(step)
            case FermatExponent():
                self._exponent = step

    def _cells(self, row: Row[Residue]) -> list[Cell]:
        assert self._exponent
        return [worked(row.working.residue, POWER(row.base, self._exponent.exponent, self.n))]

    def blocks(self) -> Iterator[Block]:
        if self._exponent:
            yield from said(self._exponent)
            power = "a^{n}" if isinstance(self._exponent, WholeExponent) else "a^{n−1}"
            yield self.table("Fermat's power for each base", [f"{power} mod n"], self._cells)
            yield from self.conclusion()

    def evidence(self, ending: Ending) -> Iterator[Record]:
        yield from super().evidence(ending)
        if isinstance(self._exponent, WholeExponent):
            yield Form("a^n")


class FermatReport(Report[FermatStep | RoundStep | Carmichael, Ending]):
    _carmichael: Carmichael | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._rounds = Rounds(FermatTable(n))

    def expect(self, bases: Sequence[int], try_all: bool) -> None:
        self._rounds.expect(bases, try_all)

    def take(self, step: FermatStep | RoundStep | Carmichael) -> None:
        if isinstance(step, Carmichael):
            self._carmichael = step
        else:
            self._rounds.take(step)

    def blocks(self) -> Iterator[Block]:
        yield from self._rounds.blocks()
        if self._carmichael:
            yield note(self._carmichael.says())
            yield korselt_table(self.n, dict.fromkeys(self._carmichael.primes, 1))

    def evidence(self, ending: Ending) -> Iterator[Record]:
        return self._rounds.evidence(ending)
