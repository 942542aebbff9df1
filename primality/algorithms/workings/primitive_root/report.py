from primality.algorithms.workings.board import Board
from primality.algorithms.workings.order.picture import ring_of_powers
from primality.algorithms.workings.primitive_root.steps import Candidate, Generates
from primality.core.generators import Step
from primality.reports.shapes import Diagram


class PrimitiveRootReport(Board):
    _power: tuple[int, int] | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.n = n

    def take(self, step: Step) -> None:
        super().take(step)
        if isinstance(step, Candidate):
            self._power = step.g, step.exponent
        elif isinstance(step, Generates):
            self._power = step.g, step.phi

    def diagram(self) -> Diagram | None:
        return ring_of_powers(self.n, *self._power) if self._power else None
