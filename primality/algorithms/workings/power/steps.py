from typing import TypeAlias

from primality.algorithms.workings.lines import product
from primality.core.generators import Step
from primality.core.markup import named, number
from primality.core.records import Small


def power_of_two(i: int) -> str:
    return str(1 << i) if i <= 20 else f"2^{{{i}}}"


class EmptyProduct(Step):
    def says(self) -> str:
        return "The power 0 is the empty product, 1."


class Binary(Step):
    e: int
    base: int
    reduced: bool

    def says(self) -> str:
        binary = f"{self.e:b}" if self.e.bit_length() <= 40 else f"{self.e.bit_length():,} bits long"
        reduced = f", and first the base is reduced to {number(self.base)}" if self.reduced else ""
        return f"In binary the exponent is {binary}{reduced}."


class RightSquare(Step):
    repeats = ("the way from the right",)
    index: Small
    square: int
    before: int
    value: int
    n: int

    def says(self) -> str:
        squared = product(self.before, None, self.square, self.n)
        return f"Squaring doubles the exponent to {power_of_two(self.index)}, and gives {squared}."


class RightProduct(Step):
    repeats = RightSquare.repeats
    index: Small
    value: int
    before: int
    square: int
    n: int

    def says(self) -> str:
        total = number(self.value) if self.before == 1 else product(self.square, self.before, self.value, self.n)
        return f"The bit for {power_of_two(self.index)} is 1, so that power joins the product, which is now {total}."


class LeftStart(Step):
    value: int

    def says(self) -> str:
        return f"Now the same power from the left: the first bit is 1, so it starts as the base, {number(self.value)}."


class LeftSquare(Step):
    repeats = ("the way from the left",)
    k: int
    bit: Small
    value: int
    before: int
    n: int

    def says(self) -> str:
        squared = product(self.before, None, self.value, self.n)
        return f"For the next bit, squaring doubles the exponent to {named(2 * self.k, '2k')}, and gives {squared}."


class TimesBase(Step):
    repeats = LeftSquare.repeats
    k: int
    value: int
    before: int
    a: int
    n: int

    def says(self) -> str:
        exponent, total = named(2 * self.k + 1, "2k + 1"), product(self.before, self.a, self.value, self.n)
        return f"That bit is 1, so multiplying by the base raises the exponent to {exponent}, and gives {total}."


PowerStep: TypeAlias = EmptyProduct | Binary | RightSquare | RightProduct | LeftStart | LeftSquare | TimesBase
