from collections.abc import Iterable, Iterator
from typing import Any

from primality.algorithms.testing.auto.steps import Choice, DecidedBy, ProofDoesNotFit, SmallPrimes, Unproved
from primality.core.generators import Step
from primality.core.markup import product_of_two
from primality.core.records import Record
from primality.reports.blocks import Block, note, paragraph, section
from primality.reports.report import Report, said


class AutoReport(Report[Step, DecidedBy]):
    """Hands each step to the report of the test that was last chosen."""

    _division: SmallPrimes | None = None
    _no_proof: ProofDoesNotFit | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._tests: list[tuple[Choice, Report[Any, Any]]] = []

    def take(self, step: Step) -> None:
        match step:
            case SmallPrimes():
                self._division = step
            case Choice():
                self._tests.append((step, step.report(self.n)))
            case ProofDoesNotFit():
                self._no_proof = step
            case _:
                self._tests[-1][1].take(step)

    def blocks(self) -> Iterator[Block]:
        yield from said(self._division)
        if self._division and self._division.factor:
            yield paragraph(f"So {product_of_two(self.n, self._division.factor)}.")
        for choice, report in self._tests[:-1]:
            yield section(f"n has passed {choice.test}", *report.blocks())
        for choice, report in self._tests[-1:]:
            yield from said(choice)
            yield from report.blocks()
        if self._no_proof:
            yield note(self._no_proof.says())

    def evidence(self, ending: DecidedBy) -> Iterable[Record]:
        deciding = self._tests[:1] if isinstance(ending, Unproved) else self._tests[-1:]
        return [record for _, report in deciding for record in report.evidence(ending.ending)]
