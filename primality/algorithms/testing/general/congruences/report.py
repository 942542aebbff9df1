from collections.abc import Iterator

from primality.algorithms.testing.general.congruences.steps import Congruence, NoRoom
from primality.algorithms.workings.polynomial import POLYNOMIAL_POWER
from primality.algorithms.workings.polynomial.picture import rising_powers
from primality.core.markup import plus, polynomial, shortened_polynomial
from primality.core.records import Record, Small
from primality.reports.blocks import Block, Cell, facts, meter, paragraph, table, verdict_cell, worked
from primality.reports.report import Kept, said
from primality.reports.shapes import Diagram

_TERMS_SHOWN = 24


class Term(Record):
    power: Small
    coefficient: int


class Sides(Record):
    left: list[Term]
    right: list[Term]
    count: Small


def _highest(terms: list[list[int]]) -> list[list[int]]:
    return terms[: -_TERMS_SHOWN - 1 : -1]


class Congruences:
    """The stage of a report that counts them."""

    failure: Congruence | NoRoom | None = None

    def __init__(self, n: int) -> None:
        self._n = n
        self._held = Kept[Congruence](30, 3)

    def take(self, step: Congruence | NoRoom) -> None:
        if isinstance(step, Congruence) and step.holds:
            self._held.add(step)
        else:
            self.failure = step

    def _left(self, step: Congruence) -> Cell:
        return worked(
            shortened_polynomial(_highest(step.left), len(step.left)), POLYNOMIAL_POWER(step.a, step.r, self._n)
        )

    def _cells(self, step: Congruence) -> list[Cell]:
        return [step.a, self._left(step), polynomial(step.right[::-1]), verdict_cell(True, "equal")]

    def blocks(self, total: int) -> Iterator[Block]:
        held = self._held.count
        if isinstance(latest := self._held.latest if held else self.failure, Congruence):
            yield paragraph(
                f"Both sides are reduced modulo (n, x^{{{latest.r}}} − 1): each coefficient is taken modulo n, and "
                f"x^{{{latest.r}}} is replaced by 1. The congruence for an a holds if they are then equal."
            )
        text = f"All {total:,} congruences hold" if held == total else f"{held:,} of {total:,} congruences hold"
        yield meter(text, held, total)
        if held:
            columns = ["a", "(x + a)^{n}", "x^{n} + a", "Result"]
            yield table("The two sides for each a", columns, self._held.rows(self._cells), shown=2)
        yield from said(self.failure)
        if isinstance(step := self.failure, Congruence):
            right = polynomial(step.right[::-1])
            yield facts((f"(x {plus(step.a)})^{{n}}", self._left(step)), (f"x^{{n}} {plus(step.a)}", right))

    def diagram(self) -> Diagram | None:
        step = self.failure or (self._held.latest if self._held.count else None)
        return rising_powers(step.a, step.r, self._n, self._n) if isinstance(step, Congruence) else None

    def evidence(self) -> Iterator[Record]:
        if isinstance(step := self.failure, Congruence):
            left, right = ([Term(*term) for term in _highest(side)] for side in (step.left, step.right))
            yield Sides(left, right, len(step.left))
