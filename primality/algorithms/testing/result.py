"""What a run ends in."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from primality.algorithms.testing.endings import Ending
from primality.algorithms.verdict import Verdict
from primality.certificates.certificate import Certificate
from primality.core.digits import abbreviated, to_decimal
from primality.core.generators import Step
from primality.core.markup import plain, subject
from primality.core.records import Record, merged
from primality.reports.blocks import Block
from primality.reports.formats.written import Written
from primality.reports.report import Report

JSON_VERSION = 1

_CLAIMS = {
    Verdict.PRIME: "is certainly prime",
    Verdict.PRIME_IF_ERH: "is prime if the Extended Riemann Hypothesis is true",
    Verdict.PROBABLE_PRIME: "is a probable prime, not a proved one",
    Verdict.COMPOSITE: "is certainly composite",
    Verdict.NOT_PRIME: "is not prime",
    Verdict.NOT_APPLICABLE: "was not tested",
    Verdict.UNDECIDED: "is undecided",
}


@dataclass(frozen=True)
class Account:
    """The typed data that a result's evidence, JSON and wording are all drawn from."""

    test: str
    """What a sentence calls the test."""
    ending: Ending
    report: Report[Any, Any]
    evidence: Sequence[Record]


@dataclass(frozen=True, repr=False)
class Result(Written):
    """A verdict and its evidence. docs/library.md lists the fields of the evidence."""

    n: int
    algorithm: str
    verdict: Verdict
    evidence: dict[str, Any]
    certificate: Certificate | None
    seed: int | None
    """The seed of the random bases, if any were drawn."""
    seconds: float = field(compare=False)
    steps: tuple[Step, ...]
    """The first and the last steps; `steps_omitted` more lie between the two halves."""
    steps_omitted: int
    _account: Account = field(compare=False)

    def __repr__(self) -> str:
        return f"<Result {abbreviated(self.n)} {self.verdict} by {self.algorithm}>"

    def __bool__(self) -> bool:
        raise TypeError("A result is neither true nor false: compare its verdict, or call is_prime.")

    def _document(self) -> tuple[str, list[Block]]:
        return sentence(self), report(self)

    def to_json(self) -> dict[str, Any]:
        """What `primality test --json` prints."""
        return {
            "n": to_decimal(self.n),
            "algorithm": self.algorithm,
            "verdict": self.verdict.value,
            "evidence": merged(self._account.evidence, as_json=True),
            **({} if self.seed is None else {"seed": to_decimal(self.seed)}),
            "version": JSON_VERSION,
        }


def reason(result: Result) -> str:
    """The second half of the sentence, which can stand beside the verdict in a table."""
    return result._account.ending.because(result._account.test)


def sentence(result: Result) -> str:
    """What the result means, and how sure it is."""
    return f"{subject(result.n)} {_CLAIMS[result.verdict]}: {reason(result)}."


def summary(result: Result) -> str:
    """The sentence as plain text."""
    return plain(sentence(result))


def report(result: Result) -> list[Block]:
    return list(result._account.report.blocks())
