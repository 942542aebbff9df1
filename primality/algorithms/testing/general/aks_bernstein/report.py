from collections.abc import Iterator

from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.general.aks.steps import NoSmallFactor
from primality.algorithms.testing.general.aks_bernstein.parameters import shape
from primality.algorithms.testing.general.aks_bernstein.steps import (
    BernsteinParameters,
    BernsteinStep,
    FermatOnAll,
    Inequality,
    RootCovered,
)
from primality.algorithms.testing.general.congruences.report import Congruences
from primality.algorithms.testing.general.congruences.steps import Congruence, CongruencesHold, NoRoom
from primality.algorithms.testing.general.perfect_powers.report import roots_table
from primality.algorithms.testing.general.perfect_powers.steps import RootTried
from primality.algorithms.testing.probable.fermat.steps import FermatPower
from primality.algorithms.testing.steps import DivisorFound, PerfectPower, PerfectPowerCheck
from primality.algorithms.workings.order import order_of
from primality.algorithms.workings.power import POWER
from primality.core.records import Record, Small
from primality.reports.blocks import Block
from primality.reports.report import Kept, Report, Stages, room_for
from primality.reports.shapes import Diagram

_TITLES = (
    "Is n a perfect power?",
    "Choose a prime r, and the number s of checks",
    "Has n a factor up to (s + 1)²?",
    "Check b^{n−1} ≡ 1 for each b from 2 to s + 1",
    "Check (x + a)^{n} ≡ x^{n} + a for each a = −b",
    "Conclude",
)


class Sides(Record):
    d: int
    i: Small
    j: Small
    power: Small
    left: int
    right: int


class Parameters(Record):
    r: Small
    s: Small
    inequality: Sides


class BernsteinReport(Report[BernsteinStep, Ending]):
    _inequality: Inequality | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._stages = Stages(_TITLES)
        self._congruences = Congruences(n)
        self._roots = Kept[RootTried](room_for(n, 30), 2)

    def take(self, step: BernsteinStep) -> None:
        stages = self._stages
        match step:
            case NoRoom() if not self._inequality:
                stages.tell(2, step, "fail")
            case Congruence() | NoRoom():
                self._congruences.take(step)
                stages.enter(5, "fail" if self._congruences.failure else None)
            case RootTried():
                self._roots.add(step)
                stages.enter(1)
            case PerfectPowerCheck():
                stages.tell(1, step)
            case PerfectPower():
                stages.tell(1, step, "fail")
            case BernsteinParameters():
                stages.tell(2, step, working=order_of(self.n, step.r))
            case Inequality():
                self._inequality = step
                stages.tell(2, step)
            case NoSmallFactor():
                stages.tell(3, step)
            case DivisorFound():
                stages.tell(3, step, "fail")
            case RootCovered():
                stages.tell(3, step, "key")
            case FermatOnAll():
                stages.tell(4, step)
            case FermatPower():
                stages.tell(4, step, "fail", POWER(step.base, self.n - 1, self.n))
            case CongruencesHold():
                stages.tell(6, step, "key")

    def blocks(self) -> Iterator[Block]:
        yield self._stages.block(
            {
                1: roots_table(self.n, self._roots),
                5: self._congruences.blocks(self._inequality.s if self._inequality else 0),
            }
        )

    def diagram(self) -> Diagram | None:
        return self._congruences.diagram()

    def evidence(self, ending: Ending) -> Iterator[Record]:
        if step := self._inequality:
            yield Parameters(step.r, step.s, Sides(*shape(step.r), step.left, step.right))
        yield from self._congruences.evidence()
