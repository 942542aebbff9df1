from collections.abc import Iterator

from primality.algorithms.testing.conditional.lehmann.report import SignTable
from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.general.selfridge_weinberger.steps import (
    Pseudosquare,
    SelfridgeWeinbergerStep,
    SignRule,
)
from primality.algorithms.testing.steps import PerfectPower, PerfectPowerCheck
from primality.core.records import Record
from primality.reports.blocks import Block
from primality.reports.report import Report, said


class SelfridgeWeinbergerReport(Report[SelfridgeWeinbergerStep, Ending]):
    _pseudosquare: Pseudosquare | None = None
    _power: PerfectPower | PerfectPowerCheck | None = None
    _rule: SignRule | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._signs = SignTable(n)

    def take(self, step: SelfridgeWeinbergerStep) -> None:
        match step:
            case Pseudosquare():
                self._pseudosquare = step
            case PerfectPower() | PerfectPowerCheck():
                self._power = step
            case SignRule():
                self._rule = step
            case _:
                self._signs.take(step)

    def blocks(self) -> Iterator[Block]:
        yield from said(self._pseudosquare, self._power)
        yield from self._signs.blocks()
        yield from said(self._rule)

    def evidence(self, ending: Ending) -> Iterator[Record]:
        yield from self._signs.evidence(ending)
        if self._pseudosquare:
            yield self._pseudosquare
