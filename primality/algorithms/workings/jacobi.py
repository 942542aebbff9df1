"""The Jacobi symbol by quadratic reciprocity, one rule a line."""

from typing import Literal

from primality.algorithms.workings.lines import Omitted, Value, kept_lines, lines_table
from primality.arithmetic.integers import split_power
from primality.core.generators import Progress, Quiet
from primality.core.markup import named, number
from primality.core.records import Record, Small, Unlisted
from primality.reports.blocks import Cell, paragraph
from primality.reports.question import Answer, Question
from primality.reports.report import Kept

Rule = Literal["reduce", "twos", "reciprocity"]


class JacobiLine(Record):
    """After the rule, the symbol is sign · (a/n)."""

    rule: Rule
    sign: Small
    a: int
    n: int
    before: Unlisted[tuple[int, int]]


class Lines(Record):
    lines: list[JacobiLine]


def _apply_a_rule(sign: int, a: int, n: int) -> JacobiLine:
    if not 0 <= a < n:
        return JacobiLine("reduce", sign, a % n, n, (a, n))
    if a % 2 == 0:
        twos, odd = split_power(a)
        return JacobiLine("twos", -sign if twos % 2 and n % 8 in (3, 5) else sign, odd, n, (a, n))
    return JacobiLine("reciprocity", -sign if a % 4 == n % 4 == 3 else sign, n, a, (a, n))


def _why(line: JacobiLine) -> str:
    a, n = line.before
    top, bottom = named(a, "the top"), named(n, "the bottom")
    if line.rule == "reduce":
        return f"Reduce {top} modulo {bottom}"
    if line.rule == "reciprocity":
        if a % 4 == n % 4 == 3:
            return "Reciprocity: both are 3 modulo 4, so the sign changes"
        return f"Reciprocity: {top if a % 4 == 1 else bottom} is 1 modulo 4, so the sign stays"
    twos = split_power(a)[0]
    if twos % 2 == 0:
        return f"Take out 2^{{{twos}}}, which is a square"
    taken = "2" if twos == 1 else f"2^{{{twos}}}"
    return f"Take out {taken}: {bottom} is {n % 8} modulo 8, so 2 gives {'−1' if n % 8 in (3, 5) else '1'}"


def _cells(line: JacobiLine) -> list[Cell]:
    return [f"= {'−' if line.sign < 0 else ''}({number(line.a)}/{number(line.n)})", _why(line)]


class Jacobi(Question):
    a: int
    n: int

    def work(self) -> Quiet[Answer]:
        sign, a, n = 1, self.a, self.n
        lines: Kept[JacobiLine] = kept_lines(max(abs(a), n).bit_length())
        while n > 1 and a not in (0, 1):
            lines.add(line := _apply_a_rule(sign, a, n))
            sign, a, n = line.sign, line.a, line.n
            yield Progress(1 - (n.bit_length() / self.n.bit_length()) ** 2)
        value = sign if n == 1 or a == 1 else 0
        end = f"({number(a)}/{number(n)}) = {abs(value)}"
        why = (
            f", because the two numbers share the factor {number(n)}"
            if value == 0
            else f", which leaves {number(value)}"
        )
        symbol = f"({number(self.a)}/{number(self.n)})"
        blocks = [lines_table("One rule a line", [symbol, "Rule"], lines, _cells)] if lines.count else []
        sentence = f"The Jacobi symbol {symbol} is {number(value)}."
        return Answer(
            sentence, [*blocks, paragraph(f"{end}{why}.")], [Value(value), Lines(lines.items), Omitted(lines.omitted)]
        )
