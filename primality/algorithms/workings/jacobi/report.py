from collections.abc import Iterator

from primality.algorithms.workings.entry import WorkingReport
from primality.algorithms.workings.jacobi.steps import JacobiStep, LastSymbol, Rule
from primality.algorithms.workings.lines import Lines, Omitted, Value, kept_lines, lines_table
from primality.core.markup import number
from primality.core.records import Record, Small
from primality.reports.blocks import Block
from primality.reports.report import Kept, said


class JacobiLine(Record):
    rule: str
    sign: Small
    a: int
    n: int


class JacobiReport(WorkingReport[JacobiStep, Value]):
    _last: LastSymbol | None = None

    def __init__(self, a: int, n: int) -> None:
        self._symbol = f"({number(a)}/{number(n)})"
        self._rules: Kept[Rule] = kept_lines(max(abs(a), n).bit_length())

    def take(self, step: JacobiStep) -> None:
        if isinstance(step, Rule):
            self._rules.add(step)
        else:
            self._last = step

    def blocks(self) -> Iterator[Block]:
        columns = [self._symbol, "Rule"]
        yield from lines_table("One rule a line", columns, self._rules, lambda rule: [f"= {rule.symbol}", rule.why()])
        yield from said(self._last)

    def conclusion(self, ending: Value) -> str:
        return f"The Jacobi symbol {self._symbol} is {number(ending.value)}."

    def evidence(self, ending: Value) -> list[Record]:
        lines = [JacobiLine(rule.name, rule.sign, rule.a, rule.n) for rule in self._rules.items]
        return [Lines(lines), Omitted(self._rules.omitted)]
