"""A modular power by repeated squaring, in both of the directions that textbooks take."""

from primality.algorithms.workings.lines import Omitted, Value, kept_indices, kept_lines, lines_table, product
from primality.arithmetic.kernels import power
from primality.core.generators import TICK, Quiet, part
from primality.core.markup import named, number, operand
from primality.core.records import Record, Small, Unlisted
from primality.reports.blocks import Block, Cell, paragraph
from primality.reports.question import Answer, Question
from primality.reports.report import Kept

_FACTORS_SHOWN = 8


class FromTheRight(Record):
    """square = a^(2^index), and value is the product of the squares so far whose bit is 1."""

    index: Small
    bit: Small
    square: int
    value: int
    before: Unlisted[tuple[int, int]]


class FromTheLeft(Record):
    """value = a^exponent, where the exponent is made of the bits so far."""

    bit: Small
    exponent: int
    square: int
    value: int
    before: Unlisted[int]


class Lines(Record):
    right_to_left: list[FromTheRight]
    left_to_right: list[FromTheLeft]


class ModularPower(Question):
    base: int
    exponent: int
    modulus: int

    def _right_to_left(self) -> Quiet[Kept[FromTheRight]]:
        a, e, n = self.base % self.modulus, self.exponent, self.modulus
        lines: Kept[FromTheRight] = kept_lines(max(n, e).bit_length())
        square, value = a, 1 % n
        for i, after_gap in kept_indices(lines, e.bit_length()):
            if after_gap:
                square = yield from part(power(a, 1 << i - 1, n), 0, 0.5)
                value = yield from part(power(a, e % (1 << i), n), 0.5, 1)
            before, bit = (square, value), e >> i & 1
            square = square * square % n if i else square
            value = value * square % n if bit else value
            lines.add(FromTheRight(i, bit, square, value, before))
            yield TICK
        return lines

    def _left_to_right(self) -> Quiet[Kept[FromTheLeft]]:
        a, e, n = self.base % self.modulus, self.exponent, self.modulus
        lines: Kept[FromTheLeft] = kept_lines(max(n, e).bit_length())
        value = 1 % n
        for i, after_gap in kept_indices(lines, e.bit_length()):
            exponent = e >> e.bit_length() - 1 - i
            if after_gap:
                value = yield from power(a, exponent >> 1, n)
            before, square = value, value * value % n
            value = square * a % n if exponent & 1 else square
            lines.add(FromTheLeft(exponent & 1, exponent, square, value, before))
            yield TICK
        return lines

    def _right_cells(self, line: FromTheRight) -> list[Cell]:
        (square, value), n = line.before, self.modulus
        squared = product(square, None, line.square, n) if line.index else number(line.square)
        first = self.exponent % (1 << line.index) == 0
        total = "" if not line.bit else number(line.value) if first else product(line.square, value, line.value, n)
        return [1 << line.index if line.index <= 20 else f"2^{{{line.index}}}", squared, line.bit, total]

    def _left_cells(self, line: FromTheLeft) -> list[Cell]:
        n = self.modulus
        if line.exponent == 1:
            return [1, 1, "", line.value]
        times = product(line.square, self.base % n, line.value, n) if line.bit else ""
        return [line.bit, line.exponent, product(line.before, None, line.square, n), times]

    def _as_a_product(self, lines: Kept[FromTheRight], value: int) -> list[Block]:
        used, a = [line for line in lines.items[::-1] if line.bit], named(self.base, "a")
        if lines.omitted or not 1 < len(used) <= _FACTORS_SHOWN or max(self.exponent, self.modulus) >= 10**12:
            return []
        powers = " · ".join(f"{a}^{{{1 << line.index}}}" for line in used)
        values = " · ".join(number(line.square) for line in used)
        total = " + ".join(number(1 << line.index) for line in used)
        return [paragraph(f"{self.exponent} = {total}, so {a}^{{{self.exponent}}} = {powers} ≡ {values} ≡ {value}.")]

    def work(self) -> Quiet[Answer]:
        e, n, a = self.exponent, self.modulus, named(self.base, "a")
        right = yield from part(self._right_to_left(), 0, 2 / 3)
        left = yield from part(self._left_to_right(), 2 / 3, 1)
        value = left.latest.value if e else 1 % n
        blocks = [paragraph("The power 0 is the empty product, 1.")]
        if e:
            binary = f"{e:b}" if e.bit_length() <= 40 else f"{e.bit_length():,} bits long"
            reduced = f", and first the base is reduced to {number(self.base % n)}" if not 0 <= self.base < n else ""
            blocks = [
                paragraph(f"In binary the exponent is {binary}{reduced}."),
                lines_table(
                    "From the right: keep squaring the base, and multiply the squares whose bit is 1",
                    ["k", f"{a}^{{k}} mod {named(n, 'n')}", "Bit", "Product so far"],
                    right,
                    self._right_cells,
                ),
                *self._as_a_product(right, value),
                lines_table(
                    "From the left: square at each bit, and multiply by the base where it is 1",
                    ["Bit", "Exponent so far", "Square", f"Times {a}"],
                    left,
                    self._left_cells,
                ),
            ]
        minus_one = " ≡ −1" if value == n - 1 > 1 else ""
        sentence = f"{operand(self.base)}^{{{number(e)}}} ≡ {number(value)}{minus_one} (mod {number(n)})."
        return Answer(sentence, blocks, [Value(value), Lines(right.items, left.items), Omitted(left.omitted)])
