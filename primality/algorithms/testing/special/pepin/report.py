from collections.abc import Iterator

from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.special.pepin.steps import FermatNumber, PepinStep
from primality.algorithms.testing.special.proth.report import DecidingBases
from primality.core.records import Record
from primality.reports.blocks import Block
from primality.reports.report import Report, said


class PepinReport(Report[PepinStep, Ending]):
    _form: FermatNumber | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._bases = DecidingBases(n)

    def take(self, step: PepinStep) -> None:
        if isinstance(step, FermatNumber):
            self._form = step
        else:
            self._bases.take(step)

    def blocks(self) -> Iterator[Block]:
        yield from said(self._form)
        yield from self._bases.blocks()

    def evidence(self, ending: Ending) -> Iterator[Record]:
        if self._form:
            yield self._form
        yield from self._bases.evidence(ending)
