"""A value in a report can carry the question that it answers, whose working is computed only when asked for."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from primality.core.generators import Quiet
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, shown_cell


@dataclass(frozen=True)
class Answer:
    sentence: str
    blocks: list[Block]
    records: Sequence[Record]
    """The value and every line that is kept, for JSON."""


class Question(Record):
    """All its fields are integers, so that it can go to the page and come back as a line of text."""

    _kinds: ClassVar[dict[str, type["Question"]]] = {}

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        Question._kinds[cls.__name__] = cls

    def work(self) -> Quiet[Answer]:
        raise NotImplementedError

    def encode(self) -> str:
        return " ".join([type(self).__name__, *(f"{value:x}" for value in vars(self).values())])

    @classmethod
    def decode(cls, line: str) -> "Question":
        kind, *values = line.split()
        return cls._kinds[kind](*(int(value, 16) for value in values))


def worked(piece: Cell | Block, question: Question) -> dict[str, Any]:
    """A cell, a fact's value, a paragraph or a node that opens into this question's working."""
    content = shown_cell(piece)
    return {**({"text": content} if isinstance(content, str) else content), "working": question}
