from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.probable.bases.steps import (
    AllPass,
    BaseIsWitness,
    BasePasses,
    EveryBaseTried,
    Fooled,
    RoundStep,
    TrivialBase,
    UselessBase,
)
from primality.algorithms.workings.gcd import GCD
from primality.arithmetic.integers import proper_factor
from primality.core.markup import number
from primality.core.records import Inline, Record, Small
from primality.reports.blocks import Block, Cell, facts, marked, note, table, verdict_cell
from primality.reports.report import Kept, Report, S_contra, room_for, room_for_chosen, said
from primality.reports.shapes import Diagram

_LISTED = 50

W = TypeVar("W", bound=Record)
"""The working of one base."""


class Trial(Record):
    base: int
    working: Inline[Record]
    factor: int | None = None


class Trials(Record):
    bases_tested: Small
    trials: list[Trial]


class Skipped(Record):
    skipped_bases: list[int]


class Tally(Record):
    witness_count: Small
    liars: list[int]
    """Among the trials."""


class FooledBy(Record):
    pseudoprime: str


@dataclass(slots=True)
class Row(Generic[W]):
    base: int
    working: W
    passes: bool | None = None


class BaseTable(Report[S_contra, Ending], Generic[S_contra, W]):
    """A row for each base, of the first ones and the latest."""

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.trials = Kept[Row[W]](room_for(n, 80) - 1, 1)
        self.passed = 0
        self.witness: tuple[BaseIsWitness, W] | None = None
        """The first."""
        self._chosen: list[int] = []
        self._try_all = False

    def expect(self, bases: Sequence[int], try_all: bool) -> None:
        self._try_all = try_all
        self.trials.room = room_for_chosen(self.n)
        self._chosen = [a for a in bases if a % self.n][: self.trials.room]

    def conclude(self, step: BasePasses | BaseIsWitness) -> None:
        row = self.trials.latest
        if isinstance(step, BasePasses):
            row.passes = True
            self.passed += 1
        else:
            row.passes = False
            self.witness = self.witness or (step, row.working)

    def table(self, caption: str, columns: Sequence[str], cells: Callable[[Row[W]], Sequence[Cell]]) -> Block:
        """Bases that the user chose have their rows from the start."""
        rows = self.trials.rows(
            lambda row: [row.base, *cells(row), "" if row.passes is None else verdict_cell(row.passes)]
        )
        unneeded = marked("not needed", "muted") if self.witness and not self._try_all else ""
        rows += [[a, *[""] * len(columns), unneeded] for a in self._chosen[self.trials.count :]]
        return table(caption, ["Base a", *columns, "Result"], rows, shown=len(rows) if self._chosen else 6)

    def conclusion(self) -> Iterator[Block]:
        if self.witness:
            step = self.witness[0]
            yield from said(step, working=GCD(step.base, self.n) if step.shared_factor else None)

    def evidence(self, ending: Ending) -> Iterator[Record]:
        if self.witness:
            yield self.witness[1]
        if rows := self.trials.items:
            factors = (None if row.passes else proper_factor(row.base, self.n) for row in rows)
            yield Trials(self.trials.count, [Trial(r.base, r.working, f) for r, f in zip(rows, factors, strict=True)])


def left_out(bases: Sequence[int]) -> Iterator[Block]:
    if bases:
        listed = ", ".join(map(number, bases[:_LISTED])) + ", …" * (len(bases) > _LISTED)
        yield note(f"Left out, because a multiple of n can show nothing: {listed}.")


class Rounds(Report[S_contra | RoundStep, Ending]):
    """A table of bases that were given or drawn."""

    def __init__(self, table: BaseTable[S_contra, Any]) -> None:
        self._table = table
        self._skipped: list[int] = []
        self._trivial = Kept[TrivialBase](3, 1)
        self._conclusion: AllPass | EveryBaseTried | None = None
        self._fooled: Fooled | None = None

    def expect(self, bases: Sequence[int], try_all: bool) -> None:
        self._table.expect(bases, try_all)

    def take(self, step: S_contra | RoundStep) -> None:
        if not isinstance(step, RoundStep):
            self._table.take(step)
        elif isinstance(step, UselessBase):
            self._skipped.append(step.base)
        elif isinstance(step, TrivialBase):
            self._trivial.add(step)
        elif isinstance(step, Fooled):
            self._fooled = step
        else:
            self._conclusion = step

    def blocks(self) -> Iterator[Block]:
        yield from left_out(self._skipped)
        yield from (note(step.says()) for step in self._trivial.items)
        yield from self._table.blocks()
        yield from said(self._conclusion)
        if isinstance(self._conclusion, EveryBaseTried):
            liars = self._table.passed
            yield facts(("Witnesses", f"{self._table.trials.count - liars:,}"), ("Liars", f"{liars:,}"))
        if self._fooled:
            yield note(self._fooled.says())

    def diagram(self) -> Diagram | None:
        return self._table.diagram()

    def evidence(self, ending: Ending) -> Iterator[Record]:
        yield from self._table.evidence(ending)
        if self._skipped:
            yield Skipped(self._skipped)
        if isinstance(self._conclusion, EveryBaseTried):
            trials = self._table.trials
            yield Tally(trials.count - self._table.passed, [row.base for row in trials.items if row.passes])
        if self._fooled:
            yield FooledBy(self._fooled.test)
