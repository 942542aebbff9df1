"""Euclid's divisions."""

from primality.algorithms.workings.lines import Omitted, Value, kept_lines, lines_table
from primality.core.generators import Progress, Quiet
from primality.core.markup import number
from primality.core.records import Record
from primality.reports.blocks import Cell, marked, paragraph
from primality.reports.question import Answer, Question
from primality.reports.report import Kept


class EuclidLine(Record):
    dividend: int
    divisor: int
    quotient: int
    remainder: int


class Lines(Record):
    lines: list[EuclidLine]


def _cells(line: EuclidLine) -> list[Cell]:
    division = f"{number(line.dividend)} = {number(line.quotient)} · {number(line.divisor)} + {number(line.remainder)}"
    return [division, marked(line.divisor, "key") if line.remainder == 0 else ""]


class Gcd(Question):
    a: int
    b: int

    def work(self) -> Quiet[Answer]:
        b, a = sorted([abs(self.a), abs(self.b)])
        bits = a.bit_length()
        lines: Kept[EuclidLine] = kept_lines(bits)
        while b:
            lines.add(line := EuclidLine(a, b, *divmod(a, b)))
            a, b = b, line.remainder
            yield Progress(1 - (a.bit_length() / bits) ** 2)
        blocks = [paragraph("Every number divides 0, so the gcd is the size of the other number.")]
        if lines.count:
            caption = "Divide the larger by the smaller, then each divisor by its remainder, until that is 0"
            blocks = [lines_table(caption, ["Division", "The gcd"], lines, _cells)]
        sentence = f"gcd({number(self.a)}, {number(self.b)}) = {number(a)}."
        return Answer(sentence, blocks, [Value(a), Lines(lines.items), Omitted(lines.omitted)])
