from collections.abc import Iterator

from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.general.aks.steps import (
    BOUNDS,
    AksStep,
    Modulus,
    NoSmallFactor,
    OrderBound,
    OrderOf,
    SizeOfN,
)
from primality.algorithms.testing.general.congruences.report import Congruences
from primality.algorithms.testing.general.congruences.steps import Congruence, CongruencesHold, NoRoom
from primality.algorithms.testing.general.perfect_powers.report import roots_table
from primality.algorithms.testing.general.perfect_powers.steps import RootTried
from primality.algorithms.testing.steps import DivisorFound, PerfectPower, PerfectPowerCheck
from primality.algorithms.workings.order import order_of
from primality.core.records import Record, Small
from primality.reports.blocks import Block, Cell, facts, marked, section, table, worked
from primality.reports.report import Kept, Report, Stages, room_for, said
from primality.reports.shapes import Diagram

_TITLES = (
    "Is n a perfect power?",
    "Find an r modulo which n has a large order",
    "Has n a factor up to r?",
    "Is n ≤ r?",
    "Check (x + a)^{n} ≡ x^{n} + a",
    "Conclude",
)


class Variant(Record):
    variant: str


class Search(Record):
    order_bound: Small
    search: list[OrderOf]


class AksReport(Report[AksStep, Ending]):
    _bound: OrderBound | None = None
    _modulus: Modulus | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._stages = Stages(_TITLES)
        self._search = Kept[OrderOf](59, 1)
        self._congruences = Congruences(n)
        self._roots = Kept[RootTried](room_for(n, 30), 2)

    def take(self, step: AksStep) -> None:
        stages = self._stages
        match step:
            case Congruence() | NoRoom():
                self._congruences.take(step)
                stages.enter(5, "fail" if self._congruences.failure else None)
            case OrderOf():
                self._search.add(step)
                stages.enter(2)
            case OrderBound():
                self._bound = step
            case RootTried():
                self._roots.add(step)
                stages.enter(1)
            case PerfectPowerCheck():
                stages.tell(1, step)
            case PerfectPower():
                stages.tell(1, step, "fail")
            case Modulus():
                self._modulus = step
            case NoSmallFactor():
                stages.tell(3, step)
            case DivisorFound():
                stages.tell(3, step, "fail")
            case SizeOfN():
                stages.tell(4, step, "key" if step.at_most_r else None)
            case CongruencesHold():
                stages.tell(6, step, "key")

    def _cells(self, step: OrderOf) -> list[Cell]:
        order = worked(step.order, order_of(self.n, step.r))
        if step.order > step.bound:
            return [marked(step.r, "key"), order, marked("large enough", "pass")]
        return [step.r, order, "too small"]

    def _search_for_r(self, bound: OrderBound) -> Iterator[Block]:
        caption = f"An order is below r, so r starts at {bound.bound + 2}. It must share no factor with n"
        tried = table(caption, ["r", "Order of n", "Result"], self._search.rows(self._cells), shown=6)
        if not (found := self._modulus):
            yield tried
            return
        yield facts(
            ("r, the least modulus that works", found.r),
            ("Order of n modulo r", worked(found.order, order_of(self.n, found.r))),
            ("φ(r), how many up to r share no factor with r", found.phi),
            (f"Largest a to check, {BOUNDS[bound.variant][1]} rounded down", found.a_max),
        )
        yield section("The search for r", tried)

    def blocks(self) -> Iterator[Block]:
        if self._bound:
            yield from said(self._bound)
            total = self._modulus.a_max if self._modulus else 0
            yield self._stages.block(
                {
                    1: roots_table(self.n, self._roots),
                    2: self._search_for_r(self._bound),
                    5: self._congruences.blocks(total),
                }
            )

    def diagram(self) -> Diagram | None:
        return self._congruences.diagram()

    def evidence(self, ending: Ending) -> Iterator[Record]:
        if self._bound:
            yield Variant(self._bound.variant)
            if self._modulus:
                yield from (self._modulus, Search(self._bound.bound, self._search.items))
        yield from self._congruences.evidence()
