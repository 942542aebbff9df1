from collections.abc import Iterator

from primality.algorithms.workings.entry import WorkingReport
from primality.algorithms.workings.lines import Omitted, Value, kept_lines, lines_table, product
from primality.algorithms.workings.power import steps
from primality.core.markup import named, number, operand
from primality.core.records import Record, Small, Unlisted
from primality.reports.blocks import Block, Cell, paragraph
from primality.reports.report import Kept, said

_FACTORS_SHOWN = 8


class FromTheRight(Record):
    """square = a^(2^index), and value is the product of the squares so far whose bit is 1."""

    index: Small
    bit: Small
    square: int
    value: int
    squared: Unlisted[int]
    multiplied: Unlisted[int | None] = None


class FromTheLeft(Record):
    """value = a^exponent, where the exponent is made of the bits so far."""

    bit: Small
    exponent: int
    square: int
    value: int
    squared: Unlisted[int]


class BothWays(Record):
    right_to_left: list[FromTheRight]
    left_to_right: list[FromTheLeft]


class PowerReport(WorkingReport[steps.PowerStep, Value]):
    _opening: steps.Binary | steps.EmptyProduct | None = None

    def __init__(self, a: int, e: int, n: int) -> None:
        super().__init__(n)
        self._a, self._e = a, e
        self._right: Kept[FromTheRight] = kept_lines(max(n, e).bit_length())
        self._left: Kept[FromTheLeft] = kept_lines(max(n, e).bit_length())

    def take(self, step: steps.PowerStep) -> None:
        right, left = self._right, self._left
        match step:
            case steps.EmptyProduct():
                self._opening = step
            case steps.Binary():
                self._opening = step
                right.add(FromTheRight(0, self._e & 1, step.base, 1 % self.n, step.base))
            case steps.RightSquare():
                line = FromTheRight(step.index, self._e >> step.index & 1, step.square, step.value, step.before)
                right.put(step.index, line)
            case steps.RightProduct():
                right.latest.value, right.latest.multiplied = step.value, step.before
            case steps.LeftStart():
                left.add(FromTheLeft(1, 1, 1 % self.n, step.value, 1))
            case steps.LeftSquare():
                left.put(step.k.bit_length(), FromTheLeft(step.bit, 2 * step.k, step.value, step.value, step.before))
            case steps.TimesBase():
                left.latest.exponent, left.latest.value = 2 * step.k + 1, step.value

    def _right_cells(self, line: FromTheRight) -> list[Cell]:
        squared = product(line.squared, None, line.square, self.n) if line.index else number(line.square)
        total = ""
        if line.multiplied is not None:
            first = self._e % (1 << line.index) == 0
            total = number(line.value) if first else product(line.square, line.multiplied, line.value, self.n)
        return [steps.power_of_two(line.index), squared, line.bit, total]

    def _left_cells(self, line: FromTheLeft) -> list[Cell]:
        n = self.n
        if line.exponent == 1:
            return [1, 1, "", line.value]
        times = product(line.square, self._a % n, line.value, n) if line.exponent % 2 else ""
        return [line.bit, line.exponent, product(line.squared, None, line.square, n), times]

    def _as_a_product(self) -> Iterator[Block]:
        e, a = self._e, named(self._a, "a")
        used = [line for line in self._right.items[::-1] if line.multiplied is not None]
        if max(e, self.n) < 10**12 and 1 < len(used) == e.bit_count() <= _FACTORS_SHOWN:
            powers = " · ".join(f"{a}^{{{1 << line.index}}}" for line in used)
            values = " · ".join(number(line.square) for line in used)
            total = " + ".join(number(1 << line.index) for line in used)
            yield paragraph(f"{e} = {total}, so {a}^{{{e}}} = {powers} ≡ {values} ≡ {used[0].value}.")

    def blocks(self) -> Iterator[Block]:
        a = named(self._a, "a")
        yield from said(self._opening)
        yield from lines_table(
            "From the right: keep squaring the base, and multiply the squares whose bit is 1",
            ["k", f"{a}^{{k}} mod {named(self.n, 'n')}", "Bit", "Product so far"],
            self._right,
            self._right_cells,
        )
        yield from self._as_a_product()
        yield from lines_table(
            "From the left: square at each bit, and multiply by the base where it is 1",
            ["Bit", "Exponent so far", "Square", f"Times {a}"],
            self._left,
            self._left_cells,
        )

    def conclusion(self, ending: Value) -> str:
        minus_one = " ≡ −1" if ending.value == self.n - 1 > 1 else ""
        return f"{operand(self._a)}^{{{number(self._e)}}} ≡ {number(ending.value)}{minus_one} (mod {number(self.n)})."

    def evidence(self, ending: Value) -> list[Record]:
        return [BothWays(self._right.items, self._left.items), Omitted(self._left.omitted)]
