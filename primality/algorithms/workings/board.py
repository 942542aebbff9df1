"""The report of any working whose steps say how they are drawn, so that it needs none of its own."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from primality.algorithms.workings.entry import WorkingReport
from primality.algorithms.workings.lines import Lines, Omitted, kept_lines, lines_table
from primality.core.generators import Step
from primality.core.markup import number
from primality.core.records import Inline, Record, Unlisted
from primality.reports.blocks import Block, Cell, marked, paragraph, section
from primality.reports.report import Kept, said


class Answer(Record):
    """How such a working ends. With no value, it says why there is none."""

    value: int | None

    def says(self) -> str:
        raise NotImplementedError


class Sentence(Step):
    """A step that is a paragraph, unless it draws more."""

    def blocks(self) -> Iterator[Block]:
        return said(self)


class Line(Step):
    """A step that is a row. Those of one type that follow each other make a table."""

    def heading(self) -> tuple[str, list[str]]:
        """The caption and the columns."""
        raise NotImplementedError

    def cells(self) -> list[Cell]:
        raise NotImplementedError


class Begin(Step):
    """The steps from here to its `End` are those of another working."""

    question: str
    numbers: Unlisted[list[int]]
    report: Unlisted[Callable[..., WorkingReport[Any, Any]]]
    id: Unlisted[str]

    def says(self) -> str:
        return f"The next part is {self.question}, which has a working of its own."


class End(Step):
    question: str
    ending: Unlisted[Any]

    def says(self) -> str:
        value = self.ending.value
        return self.ending.says() if value is None else f"So {self.question} = {number(value)}."


@dataclass
class Inner:
    question: str
    report: WorkingReport[Any, Any]
    depth: int = 1
    end: End | None = None


class _Listed(Record):
    kind: str
    step: Inline[Step]


class Board(WorkingReport[Step, Answer]):
    def __init__(self, *numbers: object) -> None:
        self._bits = max((n.bit_length() for n in numbers if isinstance(n, int)), default=0)
        self._entries = Kept[Sentence | Kept[Line] | Inner](60, 10)

    def take(self, step: Step) -> None:
        latest = self._entries.latest if self._entries.count else None
        if isinstance(latest, Inner) and latest.depth:
            latest.depth += isinstance(step, Begin) - isinstance(step, End)
            if isinstance(step, End) and not latest.depth:
                latest.end = step
            else:
                latest.report.take(step)
        elif isinstance(step, Begin):
            self._entries.add(Inner(step.question, step.report(*step.numbers)))
        elif isinstance(step, Line):
            if not (isinstance(latest, Kept) and latest.latest.heading() == step.heading()):
                self._entries.add(latest := kept_lines(self._bits))
            latest.add(step)
        else:
            assert isinstance(step, Sentence)
            self._entries.add(step)

    def blocks(self) -> Iterator[Block]:
        for i, entry in enumerate(self._entries.items):
            if i == self._entries.room and self._entries.omitted:
                yield paragraph(f"{self._entries.omitted:,} more parts are left out here.")
            if isinstance(entry, Inner):
                yield section(f"Work out {entry.question}", *entry.report.blocks(), *said(entry.end), open=True)
            elif isinstance(entry, Kept):
                yield from lines_table(*entry.latest.heading(), entry, lambda line: line.cells())
            else:
                yield from entry.blocks()

    def conclusion(self, ending: Answer) -> str:
        return ending.says()

    def evidence(self, ending: Answer) -> list[Record]:
        steps: list[Step] = []
        omitted = self._entries.omitted
        for entry in self._entries.items:
            if isinstance(entry, Kept):
                steps, omitted = [*steps, *entry.items], omitted + entry.omitted
            elif step := entry.end if isinstance(entry, Inner) else entry:
                steps.append(step)
        return [Lines([_Listed(step.kind, step) for step in steps]), Omitted(omitted)]


def key_if(decides: bool, value: int) -> Cell:
    return marked(value, "key") if decides else value
