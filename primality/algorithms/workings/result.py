"""What a working ends in, and `primality.explain` returns."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from primality.algorithms.entry import Outcome
from primality.core.markup import brief, plain
from primality.core.records import Record, merged
from primality.reports.blocks import Block

JSON_VERSION = 1


@dataclass(frozen=True, repr=False)
class Working(Outcome):
    """A value, and the lines that lead to it."""

    expression: str
    _sentence: str
    _blocks: list[Block]
    _records: Sequence[Record]
    """The ending, and then every line that is kept."""

    @property
    def value(self) -> Any:
        """An `int`, a `bool`, a `list` or a `float`. It is None if there is none, and the working then shows why."""
        return merged(self._records[:1])["value"]

    def __repr__(self) -> str:
        return f"<Working: {brief(plain(self._sentence))}>"

    def __str__(self) -> str:
        return self._text()

    def to_json(self) -> dict[str, Any]:
        """What `primality explain --json` prints."""
        return {"expression": self.expression, **merged(self._records, as_json=True), "version": JSON_VERSION}

    def _headline(self) -> str:
        return self._sentence

    def _document(self) -> tuple[str, list[Block]]:
        return self._sentence, self._blocks
