from typing import Any

from primality.algorithms.workings.board import Answer, Board, Inner
from primality.core.markup import plain
from primality.core.records import Record, Small
from primality.reports.report import Kept


class Part(Record):
    expression: str
    value: Any


class Parts(Record):
    parts: list[Part]
    parts_omitted: Small


class ExpressionReport(Board):
    def evidence(self, ending: Answer) -> list[Record]:
        """The last part is the whole, so the fields of its working are the expression's too."""
        parts, omitted = [], self._entries.omitted
        for entry in self._entries.items:
            if isinstance(entry, Inner):
                parts.append(Part(plain(entry.question), entry.end.ending.value if entry.end else None))
            elif isinstance(entry, Kept):
                parts += [Part(plain(vars(line)["question"]), vars(line)["value"]) for line in entry.items]
                omitted += entry.omitted
        last = self._entries.latest
        whole = (
            [last.end.ending, *last.report.evidence(last.end.ending)] if isinstance(last, Inner) and last.end else []
        )
        return [*whole, Parts(parts, omitted)]
