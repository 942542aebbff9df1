from collections.abc import Iterator

from primality.algorithms.factoring.methods.rho.picture import two_rhos
from primality.algorithms.factoring.methods.rho.steps import Moved, WalkBegun
from primality.algorithms.factoring.methods.rounds import Rounds, gcd_cell
from primality.core.records import Record
from primality.reports.blocks import Block
from primality.reports.report import Report, said
from primality.reports.shapes import Diagram


class WalkReport(Report[WalkBegun | Moved, Record]):
    _begun: WalkBegun | None = None
    _round = 0

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._rounds = Rounds[Moved](n)

    def take(self, step: WalkBegun | Moved) -> None:
        match step:
            case WalkBegun():
                self._begun = step
            case Moved():
                self._rounds.add(step)
                self._round = step.i

    def diagram(self) -> Diagram | None:
        return two_rhos(self.n, self._begun.start, self._begun.rule, self._round) if self._begun else None

    def blocks(self) -> Iterator[Block]:
        yield from said(self._begun)
        yield from self._rounds.table(
            "The walk",
            ["Round", "x ← f(x)", "y ← f(f(y))", "gcd(x − y, n)"],
            lambda step: [step.i, step.x, step.y, gcd_cell(step.d, step.x - step.y, self.n)],
        )
