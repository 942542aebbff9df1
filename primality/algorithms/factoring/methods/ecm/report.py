from collections import deque
from collections.abc import Iterator

from primality.algorithms.factoring.methods.ecm.picture import DRAWN_BELOW, MOST_ADDITIONS, hidden_curve
from primality.algorithms.factoring.methods.ecm.steps import (
    Added,
    CurveChosen,
    CurveStep,
    FastCurves,
    NoInverse,
    multiple,
)
from primality.algorithms.factoring.methods.rounds import Rounds
from primality.core.markup import number
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, marked, table, worked
from primality.reports.question import question
from primality.reports.report import Kept, Report, said
from primality.reports.shapes import Diagram

_HAND_SIZED = 10**12


class CurvesReport(Report[CurveStep, Record]):
    """A row for each curve that gave nothing, and the additions on the latest."""

    _curve: CurveChosen | None = None
    _stuck: NoInverse | None = None
    _found: FastCurves | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._earlier = Kept[list[Cell]](3, 2)
        self._rounds = Rounds[Added | NoInverse](n)
        self._latest = deque[Added | NoInverse](maxlen=MOST_ADDITIONS * (n < DRAWN_BELOW))
        self._fast: dict[int, int] = {}
        """How many of the faster curves have failed, for each bound."""

    def _leave_curve(self) -> None:
        if curve := self._curve:
            ending = "the gcd was n" if self._stuck or curve.d > 1 else "every division was possible"
            self._earlier.add([curve.equation, curve.bound, ending])
        self._curve, self._stuck, self._rounds = None, None, Rounds(self.n)
        self._latest.clear()

    def take(self, step: CurveStep) -> None:
        match step:
            case CurveChosen():
                self._leave_curve()
                self._curve = step
            case FastCurves():
                self._leave_curve()
                if step.factor:
                    self._found = step
                else:
                    self._fast[step.bound] = self._fast.get(step.bound, 0) + step.count
            case Added():
                self._rounds.add(step)
                self._latest.append(step)
            case NoInverse():
                self._rounds.add(step)
                self._latest.append(step)
                self._stuck = step

    def _cells(self, step: Added | NoInverse) -> list[Cell]:
        name = multiple(step.m, step.k)
        if step.m == step.k > 2 and "!" not in name:
            name = f"{name} = {step.k}!P"
        fraction = [f"{number(step.rise)}/{number(step.run)}"] * (self.n < _HAND_SIZED)
        if isinstance(step, NoInverse):
            failed = worked(marked("no inverse", "key"), question("inverse", step.run, self.n))
            return [name, step.sum, *fraction, failed, "", ""]
        return [name, step.sum, *fraction, step.slope, step.x, step.y]

    def diagram(self) -> Diagram | None:
        return hidden_curve(self._curve, list(self._latest)) if self._curve else None

    def blocks(self) -> Iterator[Block]:
        if rows := self._earlier.rows(list):
            yield table("Curves that gave no factor", ["Curve", "Bound", "What happened"], rows)
        if self._fast:
            caption = "Faster curves that gave no factor; they are of Montgomery's form, whose sums need no division"
            yield table(caption, ["Bound", "Curves"], self._fast.items())
        yield from said(self._curve, self._found)
        columns = ["Point", "As a sum", *["Slope"] * (self.n < _HAND_SIZED), "Slope mod n", "x", "y"]
        yield from self._rounds.table("Adding points, modulo n", columns, self._cells)
        if self._stuck:
            yield from said(self._stuck, working=question("gcd", self._stuck.run, self.n))
