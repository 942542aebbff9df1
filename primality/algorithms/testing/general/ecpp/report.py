from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest

from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.general.ecpp.saved import row
from primality.algorithms.testing.general.ecpp.steps import (
    IN_DETAIL_BELOW,
    ChainEnds,
    CurveBuilt,
    CurveFound,
    DeadEnd,
    Descent,
    EcppStep,
    Multiple,
    NoChain,
    NoCurve,
    ProvedByCurves,
    equation,
    written,
)
from primality.algorithms.testing.probable.baillie_psw.report import BailliePswReport
from primality.certificates.model import Ecpp
from primality.core.digits import digit_count
from primality.core.markup import counted, number
from primality.core.records import Record, Small
from primality.reports.blocks import Block, Cell, facts, marked, paragraph, section, table, verdict_cell
from primality.reports.curves import DRAWN_BELOW, curve_picture
from primality.reports.report import Report, said
from primality.reports.shapes import Diagram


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


_THE_IDEA = (
    "An elliptic curve modulo N is the set of points (x, y) with y² ≡ x³ + ax + b, and one more point, O. "
    "Two points can be added to give a third, and O acts as zero. "
    "The theorem needs a point U other than O with qU = O, for some q > (∜N + 1)². Then N is prime if q is. "
    "The first N is n, and each q is the next N."
)


def _in_full(index: int, link: Descent, curve: Ecpp) -> Block:
    return section(
        f"Curve {index}, modulo a number of {counted(digit_count(link.n), 'digit')}",
        facts(
            ("N", link.n),
            ("Discriminant D", f"{number(link.discriminant)}, of class number {link.class_number}"),
            ("Curve", equation(curve)),
            ("Point P", written((curve.x, curve.y))),
            ("Number of points m", link.m),
            ("q, for which U = (m/q)P has qU = O", link.next),
        ),
    )


@dataclass
class _Shown:
    """A curve of a small run, as far as it has been shown."""

    built: CurveBuilt
    multiples: list[Multiple] = field(default_factory=list)
    found: CurveFound | None = None

    def _table(self, caption: str, of: str) -> Iterator[Block]:
        def cells(step: Multiple) -> list[Cell]:
            point = written(step.point)
            how = f"adding {of}" if step.k % 2 else "doubling"
            return [step.name(step.k), marked(point, "key") if step.k == step.goal else point, how]

        if rows := [cells(step) for step in self.multiples if step.of == of]:
            yield table(caption, ["Multiple", "Point", "Found by"], rows, shown=3)

    def block(self) -> Block:
        curve = self.built.curve
        m, q, bound = curve.m, curve.q, (curve.n**0.25 + 1) ** 2
        return section(
            f"Curve {self.built.index}, modulo N = {curve.n}",
            facts(
                ("Curve", equation(curve)),
                ("Point P", written((curve.x, curve.y))),
                ("Number of points m", f"{m} = {m // q} · {q}"),
                ("q", f"{q}, above (∜N + 1)² ≈ {bound:.0f}"),
            ),
            *self._table(f"From P to U = (m/q)P = {m // q}P, which must not be O", "P"),
            *self._table(f"From U to qU = {q}U, which must be O", "U"),
            *said(self.found),
            open=True,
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
        self._shown: list[_Shown] = []

    def take(self, step: EcppStep) -> None:
        match step:
            case Descent():
                self._chain.append(step)
                self._dead_end = None
            case DeadEnd():
                self._chain.pop()
                del self._curves[len(self._chain) :], self._shown[len(self._chain) :]
                self._dead_end = step
            case CurveBuilt():
                self._shown.append(_Shown(step))
            case Multiple():
                self._shown[-1].multiples.append(step)
            case CurveFound():
                self._curves.append(step.curve)
                if self._shown:
                    self._shown[-1].found = step
            case ChainEnds() | NoChain():
                self._conclusion = step
            case _:
                self._screen.take(step)

    def _chain_table(self) -> Block:
        """A long q is left out, since it is the N of the next row."""
        small, built = self.n < IN_DETAIL_BELOW, len(self._curves)
        rows: list[list[Cell]] = [
            [
                i,
                link.n,
                *([link.m // link.next, link.next] if small else [link.discriminant, link.m // link.next]),
                verdict_cell(True, "checked") if i <= built else "",
            ]
            for i, link in enumerate(self._chain, 1)
        ]
        columns = ["Curve", "N", *(["m/q", "q"] if small else ["Discriminant D", "m/q"]), "Point U"]
        return table("The chain of curves, each with m points", columns, rows, shown=18)

    def blocks(self) -> Iterator[Block]:
        if not (self._chain or self._dead_end):
            yield paragraph("Curves are worth looking for only if n is a probable prime, so Baillie-PSW comes first.")
            yield from self._screen.blocks()
            yield from said(self._conclusion)
            return
        yield section("n has passed Baillie-PSW", *self._screen.blocks())
        yield paragraph(_THE_IDEA)
        yield self._chain_table()
        yield from (shown.block() for shown in self._shown)
        yield from said(self._dead_end, self._conclusion)
        if isinstance(self._conclusion, ChainEnds) and not self._shown:
            links = enumerate(zip(self._chain, self._curves, strict=True), 1)
            yield section("The curves and points in full", *(_in_full(i, *link) for i, link in links))

    def diagram(self) -> Diagram | None:
        if not self._shown or (curve := self._shown[-1].built.curve).n >= DRAWN_BELOW:
            return None
        route = [(step.name(step.k), step.point) for step in self._shown[-1].multiples]
        title = f"The curve {equation(curve)} modulo {curve.n}"
        return curve_picture(title, curve.a, curve.b, curve.n, [("P", (curve.x, curve.y)), *route])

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
