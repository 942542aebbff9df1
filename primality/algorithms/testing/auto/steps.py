from collections.abc import Callable
from typing import Any

from primality.algorithms.testing.endings import Extended
from primality.core.generators import Step
from primality.core.records import Unlisted
from primality.reports.report import Report


class SmallPrimes(Step):
    bound: int
    factor: int | None
    covers_root: bool

    def says(self) -> str:
        if self.factor:
            return f"Trial division by the small primes finds {self.factor}, the least prime factor of n."
        meaning = "and that is as far as √n, so n is prime" if self.covers_root else "so a stronger test is needed"
        return f"No prime up to {self.bound:,} divides n, {meaning}."


class Choice(Step):
    test: str
    report: Unlisted[Callable[[int], Report[Any, Any]]]
    id: Unlisted[str]

    def says(self) -> str:
        return f"The workbench chooses {self.test}."


class ProofDoesNotFit(Step):
    test: str

    def says(self) -> str:
        return f"A proof was not found within the time budget; given longer, {self.test} gives one."


class DecidedBy(Extended):
    method: str
    called: Unlisted[str]

    def because(self, test: str) -> str:
        return self.ending.because(self.called)


class ByDivision(DecidedBy):
    bound: int


class Unproved(DecidedBy):
    suggestion: str
