"""The numbers that are answered without running the test, so that no test has to think of them."""

from collections.abc import Iterator
from typing import Never

from primality.algorithms.testing.endings import Ending, Factor, Prime
from primality.core.records import Unlisted
from primality.core.verdict import Verdict
from primality.reports.blocks import Block, paragraph
from primality.reports.report import Report

DEFINITION = "A prime is a whole number above 1 whose only positive divisors are 1 and itself."


class BelowTwo(Ending):
    @property
    def verdict(self) -> Verdict:
        return Verdict.NOT_PRIME

    def because(self, test: str) -> str:
        return "primes start at 2"


class NotApplicable(Ending):
    reason: str
    suggestion: str
    suggestion_called: Unlisted[str]

    @property
    def verdict(self) -> Verdict:
        return Verdict.NOT_APPLICABLE

    def because(self, test: str) -> str:
        return f"{test} does not apply, but {self.suggestion_called} does"


class ByDefinition(Prime, decided_by="definition"):
    def because(self, test: str) -> str:
        return "nothing but 1 and itself divides it"


class Even(Factor, decided_by="even"):
    pass


class Remark(Report[Never, Ending]):
    """The report of a run that takes no steps."""

    def __init__(self, text: str) -> None:
        self._text = text

    def take(self, step: Never) -> None:
        pass

    def blocks(self) -> Iterator[Block]:
        yield paragraph(self._text)
