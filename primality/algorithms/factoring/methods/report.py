from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import prod
from typing import Any

from primality.algorithms.factoring.methods.pieces import Pieces
from primality.algorithms.factoring.methods.steps import Failure, NextPiece, NothingToSplit, PrimePiece, Split
from primality.algorithms.factoring.report import korselt_table
from primality.algorithms.factoring.result import Factors
from primality.algorithms.factoring.steps import Korselt, ProofTried
from primality.arithmetic.probable import PROVEN_BELOW
from primality.core.generators import Step
from primality.core.markup import brief, counted, number
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, marked, note, paragraph, section, table
from primality.reports.report import Kept, Report, said
from primality.reports.shapes import Diagram, State

_AFTER_FAILURE: dict[State, State] = {"now": "fail", "later": "muted"}


@dataclass
class _Attempt:
    """The method's work on one piece."""

    working: Report[Any, Record]
    ending: Split | Failure | None = None

    def blocks(self) -> Iterator[Block]:
        for block in self.working.blocks():
            if block["type"] == "stages" and isinstance(self.ending, Failure):
                for stage in block["items"]:
                    stage["state"] = _AFTER_FAILURE.get(stage["state"], stage["state"])
            yield block
        if self.ending:
            yield (note if isinstance(self.ending, Failure) else paragraph)(self.ending.says())


class MethodReport(Report[Step, Record]):
    """The working for n and for some of its pieces, and then every piece. There are fewer than n has bits."""

    _korselt: Korselt | None = None
    _prime: NothingToSplit | None = None

    def __init__(self, method: str, working: Callable[[int], Report[Any, Record]], n: int) -> None:
        super().__init__(n)
        self._method, self._working = method, working
        self._pieces = Pieces(n)
        self._probable: set[int] = set()
        self._unproved: list[ProofTried] = []
        self._failed: dict[int, Failure] = {}
        self._first = _Attempt(working(n))
        self._later = Kept[_Attempt](3, 1)

    def take(self, step: Step) -> None:
        attempt = self._later.latest if self._later.count else self._first
        match step:
            case NextPiece():
                self._later.add(_Attempt(self._working(step.number)))
            case Split():
                attempt.ending = step
                self._pieces.split(step.number, step.factor)
            case Failure():
                attempt.ending = self._failed[attempt.working.n] = step
            case PrimePiece():
                self._pieces.take_prime(step.prime)
                self._prime = step if isinstance(step, NothingToSplit) else None
                if step.prime >= PROVEN_BELOW:
                    self._probable.add(step.prime)
            case ProofTried():
                if step.proved:
                    self._probable.remove(step.prime)
                else:
                    self._unproved.append(step)
            case Korselt():
                self._korselt = step
            case _:
                attempt.working.take(step)

    def _rows(self) -> Iterator[list[Cell]]:
        for p, k in sorted(self._pieces.primes.items()):
            yield [p, k, marked("probable prime", "muted") if p in self._probable else marked("proved prime", "pass")]
        for m, k in sorted(self._pieces.others.items()):
            yield [m, k, marked("composite, and not split" if m in self._failed else "unfinished", "muted")]

    def blocks(self) -> Iterator[Block]:
        yield from said(self._prime)
        yield from self._first.blocks()
        for i, attempt in enumerate(self._later.items):
            if i == self._later.room and self._later.omitted:
                yield paragraph(f"The working for {counted(self._later.omitted, 'more piece')} is left out.")
            yield section(f"The same method, with n = {brief(number(attempt.working.n))}", *attempt.blocks(), open=True)
        if self.n > 1 and self.n not in self._pieces.others:
            yield table("The factors", ["Factor", "Exponent", "What it is"], self._rows(), shown=30)
        yield from said(*self._unproved)
        if self._korselt:
            title = f"n is {'a' if self._korselt.holds else 'no'} Carmichael number"
            criterion = korselt_table(self.n, dict(sorted(self._pieces.primes.items())))
            yield section(title, criterion, *said(self._korselt), open=self._korselt.holds)

    def diagram(self) -> Diagram | None:
        attempts = reversed([self._first, *self._later.items])
        return next((diagram for attempt in attempts if (diagram := attempt.working.diagram())), None)

    def factors(self) -> Factors:
        pieces = tuple(sorted(self._pieces.others.items()))
        return Factors(
            self.n,
            tuple(sorted(self._pieces.primes.items())),
            prod(m**k for m, k in pieces),
            tuple(sorted(self._probable)),
            tuple(self.blocks()),
            method=self._method,
            pieces=pieces,
            _failure=next((self._failed[m] for m, _ in pieces if m in self._failed), None),
        )
