from collections.abc import Iterator

from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.general.aks.steps import NoSmallFactor
from primality.algorithms.testing.general.aks_lenstra_pomerance.power import POWER_MODULO_F
from primality.algorithms.testing.general.aks_lenstra_pomerance.steps import (
    AllHold,
    Degree,
    FrobeniusReturns,
    IsRoot,
    IsUnit,
    PeriodPair,
    PeriodsStep,
    PolynomialBuilt,
    RingCongruence,
    SmallPrime,
    glimpse,
)
from primality.algorithms.testing.general.congruences.steps import NoRoom
from primality.algorithms.testing.general.perfect_powers.report import roots_table
from primality.algorithms.testing.general.perfect_powers.steps import RootTried
from primality.algorithms.testing.steps import DivisorFound, PerfectPower, PerfectPowerCheck
from primality.algorithms.workings.order import order_of
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, meter, paragraph, section, table, verdict_cell, worked
from primality.reports.report import Kept, Report, Stages, room_for, said

_TITLES = (
    "Is n a perfect power?",
    "Choose the degree d of a polynomial f, and its parts",
    "Has n a factor up to d or √d lg n?",
    "Build f",
    "Check the three conditions on f",
    "Check (x + a)^{n} ≡ x^{n} + a modulo (n, f)",
    "Conclude",
)
_IN_FULL = 500


class Pairs(Record):
    pairs: list[PeriodPair]


class PeriodsReport(Report[PeriodsStep, Ending]):
    _degree: Degree | None = None
    _f: PolynomialBuilt | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._stages = Stages(_TITLES)
        self._roots = Kept[RootTried](room_for(n, 30), 2)
        self._pairs: list[PeriodPair] = []
        self._congruences = Kept[RingCongruence](30, 3)

    def take(self, step: PeriodsStep) -> None:
        stages = self._stages
        match step:
            case RingCongruence():
                self._congruences.add(step)
                stages.enter(6, None if step.holds else "fail")
            case RootTried():
                self._roots.add(step)
                stages.enter(1)
            case PerfectPowerCheck():
                stages.tell(1, step)
            case PerfectPower():
                stages.tell(1, step, "fail")
            case NoRoom():
                stages.tell(2, step, "fail")
            case Degree():
                self._degree = step
                stages.enter(2)
            case PeriodPair():
                self._pairs.append(step)
            case NoSmallFactor():
                stages.tell(3, step)
            case DivisorFound():
                stages.tell(3, step, "fail")
            case SmallPrime():
                stages.tell(3, step, "key")
            case PolynomialBuilt():
                self._f = step
                stages.enter(4)
            case IsRoot() | FrobeniusReturns():
                stages.tell(5, step, "fail" if step.value.highest else None)
            case IsUnit():
                stages.tell(5, step, None if step.unit else "fail")
            case AllHold():
                stages.tell(7, step, "key")

    def _pair_blocks(self) -> Iterator[Block]:
        def cells(pair: PeriodPair) -> list[Cell]:
            residue = pow(self.n, (pair.r - 1) // pair.q, pair.r)
            return [pair.r, residue, worked(pair.q, order_of(residue, pair.r)), glimpse(pair.polynomial, 20).text]

        yield from said(self._degree)
        if self._pairs:
            yield paragraph(
                "Each prime power q in d needs a period pair (r, q): a prime r modulo which n^{(r−1)/q} has order q. "
                "That means that its powers first return to 1 at the exponent q. The pair's period is a sum of "
                "complex numbers z with z^{r} = 1, and is a root of a polynomial of degree q."
            )
            columns = ["r", "n^{(r−1)/q} mod r", "Its order q", "The polynomial of the period"]
            yield table("The period pairs", columns, map(cells, self._pairs))

    def _f_blocks(self) -> Iterator[Block]:
        if self._f:
            yield from said(self._f)
            yield paragraph("To work modulo (n, f) is to take remainders on division by f, with coefficients modulo n.")
            yield section(
                "More of f" if len(self._f.f) > _IN_FULL else "f in full", paragraph(glimpse(self._f.f, _IN_FULL).text)
            )

    def _congruence_blocks(self) -> Iterator[Block]:
        if not (self._degree and self._congruences.count):
            return
        d, total, latest = self._degree.d, self._degree.a_max, self._congruences.latest

        def cells(step: RingCongruence) -> list[Cell]:
            left = worked(step.left.text, POWER_MODULO_F(step.a, d, self.n))
            return [step.a, left, verdict_cell(step.holds, "equal", "differs")]

        held = self._congruences.count - (not latest.holds)
        yield meter(f"{'All' if held == total else f'{held:,} of'} {total:,} congruences hold", held, total)
        columns = ["a", "(x + a)^{n}", "Against x^{n} + a"]
        yield table("Modulo (n, f)", columns, self._congruences.rows(cells), shown=2)
        if not latest.holds:
            yield paragraph(f"x^{{n}} + {latest.a} is {latest.right.text}.")
            yield from said(latest)

    def blocks(self) -> Iterator[Block]:
        roots = roots_table(self.n, self._roots)
        yield self._stages.block({1: roots, 2: self._pair_blocks(), 4: self._f_blocks(), 6: self._congruence_blocks()})

    def evidence(self, ending: Ending) -> Iterator[Record]:
        if self._degree:
            yield from (self._degree, Pairs(self._pairs))
        if self._f:
            yield self._f
