"""The numbers that are answered without running the test, so that no test has to think of them."""

from collections.abc import Callable, Iterator
from typing import Never

from primality.algorithms.testing.endings import Ending, Factor, Prime
from primality.algorithms.testing.entry import AnyAlgorithm
from primality.algorithms.verdict import Verdict
from primality.core.markup import product_of_two
from primality.core.records import Unlisted
from primality.reports.blocks import Block, paragraph
from primality.reports.report import Report

_DEFINITION = "A prime is a whole number above 1 whose only positive divisors are 1 and itself."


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


def exception(test: AnyAlgorithm, n: int, suggest: Callable[[int], AnyAlgorithm]) -> tuple[Ending, Remark] | None:
    """The ending and the report for an n that the test's entry keeps from it."""
    if n < 2:
        return BelowTwo(), Remark(_DEFINITION)
    if reason := test.refusal(n):
        better = suggest(n)
        return NotApplicable(reason, better.id, better.called), Remark(reason)
    if n < test.least:
        return ByDefinition(), Remark(_DEFINITION)
    if test.odd_only and n % 2 == 0:
        return Even(2), Remark(f"{product_of_two(n, 2)}. The test is stated for odd numbers, so it is not needed.")
    return None
