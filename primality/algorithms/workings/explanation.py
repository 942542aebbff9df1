"""What `primality.explain` returns."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from primality.algorithms.workings.expressions import read_question
from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.core.markup import brief, plain
from primality.core.records import merged
from primality.reports.blocks import Block
from primality.reports.formats.written import Written
from primality.reports.question import Answer

JSON_VERSION = 1


@dataclass(frozen=True, repr=False)
class Working(Written):
    """A value, and the lines that lead to it."""

    expression: str
    value: int
    _answer: Answer

    def __repr__(self) -> str:
        return f"<Working: {brief(plain(self._answer.sentence))}>"

    def __str__(self) -> str:
        return self._text()

    def to_json(self) -> dict[str, Any]:
        """What `primality explain --json` prints."""
        return {"expression": self.expression, **merged(self._answer.records, as_json=True), "version": JSON_VERSION}

    def _document(self) -> tuple[str, Iterable[Block]]:
        return self._answer.sentence, self._answer.blocks


def explaining(expression: str) -> Quiet[Working]:
    if not isinstance(expression, str):
        raise InputError(f"The text of an expression is needed, not a {type(expression).__name__}.")
    answer = yield from read_question(expression).work()
    return Working(expression.strip(), merged(answer.records[:1])["value"], answer)
