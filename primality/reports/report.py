"""A report takes a run's steps one by one, and can be drawn after any of them."""

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Generic, TypeVar

from primality.core.generators import Step
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, marked, paragraph, stage, stages, with_working
from primality.reports.question import Question
from primality.reports.shapes import Diagram, Mark, State

T = TypeVar("T")
S_contra = TypeVar("S_contra", bound=Step, contravariant=True)
E_contra = TypeVar("E_contra", bound=Record, contravariant=True)


class Report(ABC, Generic[S_contra, E_contra]):
    """What is kept of the steps so far. However many there are, its size stays bounded."""

    def __init__(self, n: int) -> None:
        self.n = n

    def expect(self, bases: Sequence[int], try_all: bool) -> None:
        """Before the first step: the user has chosen these bases, and will look for each."""

    @abstractmethod
    def take(self, step: S_contra) -> None:
        """This runs for every step at full speed, so it only files the step away."""

    @abstractmethod
    def blocks(self) -> Iterator[Block]:
        """The report as it stands."""

    def diagram(self) -> Diagram | None:
        """A picture of the run as it stands, if its numbers are small enough to draw. Only the page asks for it."""
        return None

    def illustrated(self) -> list[Block]:
        diagram = self.diagram()
        return [*self.blocks(), *([diagram] if diagram else [])]

    def saved(self) -> list[list[int]]:
        """What a test that `resumes` needs, to go on from here."""
        return []

    def evidence(self, ending: E_contra) -> Iterable[Record]:
        """What the result's evidence holds besides the fields of the ending."""
        return ()


class Kept(Generic[T]):
    """The first and the last items of a sequence of any length."""

    def __init__(self, first: int, last: int) -> None:
        self.room = first
        self.first: list[T] = []
        self.last: deque[T] = deque(maxlen=last)
        self.count = 0

    def add(self, item: T) -> None:
        self.count += 1
        (self.first if self.count <= self.room else self.last).append(item)

    def put(self, position: int, item: T) -> None:
        """At a position from 0: in place of the latest item, or after a gap of items that are left out."""
        if position < self.count:
            (self.last or self.first).pop()
        self.count = position
        self.add(item)

    @property
    def items(self) -> list[T]:
        return [*self.first, *self.last]

    @property
    def latest(self) -> T:
        return (self.last or self.first)[-1]

    @property
    def omitted(self) -> int:
        return self.count - len(self.first) - len(self.last)

    def rows(self, cells: Callable[[T], list[Cell]]) -> list[list[Cell]]:
        """A row for each item, and one that counts those left out."""
        rows = [cells(item) for item in self.items]
        if self.omitted:
            rows.insert(len(self.first), [marked(f"{self.omitted:,} more", "muted"), *[""] * (len(rows[0]) - 1)])
        return rows


def room_for(n: int, most: int) -> int:
    """How many numbers of n's size a report keeps: up to `most`, and fewer as n gets longer."""
    return max(4, min(most, 140_000 // n.bit_length()))


def room_for_chosen(n: int) -> int:
    """How many of the bases that the user chose get a row."""
    return max(4, min(1000, 1_000_000 // n.bit_length()))


def said(*steps: Step | None, working: Question | None = None) -> Iterator[Block]:
    """A paragraph for each of these steps that has been taken, in its own words."""
    return (with_working(paragraph(step.says()), working) for step in steps if step)


class Stages:
    """A procedure whose stages are numbered from 1. The latest one is under way until there is an outcome."""

    def __init__(self, titles: Sequence[str]) -> None:
        self._titles = titles
        self._told: list[tuple[int, Step, Question | None]] = []
        self._current = 0
        self._outcome: Mark | None = None

    def enter(self, number: int, outcome: Mark | None = None) -> None:
        self._current, self._outcome = number, outcome

    def tell(self, number: int, step: Step, outcome: Mark | None = None, working: Question | None = None) -> None:
        """Enter a stage with a step that is shown in its own words. This is not for steps that repeat."""
        self._told.append((number, step, working))
        self.enter(number, outcome)

    def block(self, contents: Mapping[int, Iterable[Block]]) -> Block:
        """`contents` is only looked at for the stages that have been reached, and goes before what they told."""
        items = []
        for number, title in enumerate(self._titles, 1):
            if number > self._current:
                items.append(stage(title, "muted" if self._outcome else "later"))
                continue
            told = [b for where, step, working in self._told if where == number for b in said(step, working=working)]
            state: State = "pass" if number < self._current else self._outcome or "now"
            items.append(stage(title, state, *contents.get(number, ()), *told))
        return stages(items)
