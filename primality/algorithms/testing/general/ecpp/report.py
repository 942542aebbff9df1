from collections.abc import Iterator
from itertools import zip_longest

from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.general.ecpp.saved import row
from primality.algorithms.testing.general.ecpp.steps import (
    ChainEnds,
    CurveFound,
    DeadEnd,
    Descent,
    EcppStep,
    NoChain,
    NoCurve,
    ProvedByCurves,
)
from primality.algorithms.testing.probable.baillie_psw.report import BailliePswReport
from primality.certificates.model import Ecpp
from primality.core.digits import digit_count
from primality.core.markup import counted, number
from primality.core.records import Record, Small
from primality.reports.blocks import Block, Cell, facts, paragraph, section, table, verdict_cell
from primality.reports.report import Report, said


class Curve(Record):
    n: int
    discriminant: Small
    class_number: Small
    curve: list[int]
    point: list[int]
    m: int
    next: int


class Curves(Record):
    curves: list[Curve]


def _in_full(index: int, link: Descent, curve: Ecpp) -> Block:
    return section(
        f"Curve {index}, modulo a number of {counted(digit_count(link.n), 'digit')}",
        facts(
            ("N", link.n),
            ("Discriminant", f"{number(link.discriminant)}, of class number {link.class_number}"),
            ("Curve", f"y² = x³ + {number(curve.a)}x + {number(curve.b)}"),
            ("Point P", f"({number(curve.x)}, {number(curve.y)})"),
            ("Order m", link.m),
            ("q, the order of (m/q) P", link.next),
        ),
    )


class EcppReport(Report[EcppStep, Ending]):
    """It keeps the whole chain, which is the proof, and has at most as many links as n has bits."""

    _dead_end: DeadEnd | None = None
    _conclusion: ChainEnds | NoChain | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._screen = BailliePswReport(n)
        self._chain: list[Descent] = []
        self._curves: list[Ecpp] = []

    def take(self, step: EcppStep) -> None:
        match step:
            case Descent():
                self._chain.append(step)
                self._dead_end = None
            case DeadEnd():
                self._chain.pop()
                del self._curves[len(self._chain) :]
                self._dead_end = step
            case CurveFound():
                self._curves.append(step.curve)
            case ChainEnds() | NoChain():
                self._conclusion = step
            case _:
                self._screen.take(step)

    def blocks(self) -> Iterator[Block]:
        if not (self._chain or self._dead_end):
            yield paragraph("The search for curves assumes that n is prime, so Baillie-PSW comes first.")
            yield from self._screen.blocks()
            yield from said(self._conclusion)
            return
        yield section("n has passed Baillie-PSW", *self._screen.blocks())
        yield paragraph(
            "Each line has a curve modulo N with m points, and a point of prime order q > (∜N + 1)² on it. "
            "So N is prime if q is, and q is the N of the next line."
        )
        built = len(self._curves)
        rows: list[list[Cell]] = [
            [i, link.n, link.discriminant, link.m // link.next, verdict_cell(True, "found") if i <= built else ""]
            for i, link in enumerate(self._chain, 1)
        ]
        yield table("The chain of curves", ["Curve", "N", "Discriminant", "m/q", "Point"], rows, shown=18)
        yield from said(self._dead_end, self._conclusion)
        if isinstance(self._conclusion, ChainEnds):
            links = enumerate(zip(self._chain, self._curves, strict=True), 1)
            yield section("The curves and points in full", *(_in_full(i, *link) for i, link in links))

    def saved(self) -> list[list[int]]:
        links = zip_longest(self._chain, self._curves)
        return [row(link.n, -link.discriminant, link.m, link.next, curve) for link, curve in links]

    def evidence(self, ending: Ending) -> Iterator[Record]:
        if isinstance(ending, ProvedByCurves):
            links = zip(self._chain, self._curves, strict=True)
            yield Curves(
                [Curve(c.n, d.discriminant, d.class_number, [c.a, c.b], [c.x, c.y], c.m, c.q) for d, c in links]
            )
        elif not isinstance(ending, NoCurve):
            yield from self._screen.evidence(ending)
