from typing import TypeAlias

from primality.algorithms.testing.endings import Factor
from primality.core.generators import Step
from primality.core.markup import number
from primality.core.records import Small, Unlisted


class CompositeExponent(Step):
    p: int
    divisor: int

    def says(self) -> str:
        factor = f"2^{{{self.divisor}}} − 1 = {number(2**self.divisor - 1)}"
        return f"n = 2^{{{self.p}}} − 1, and {self.divisor} divides the exponent, so {factor} divides n."


class Term(Step):
    """The first term is the set-up, and the last the conclusion."""

    repeats = ("the sequence",)
    index: Small
    value: int
    last: Unlisted[int]

    def says(self) -> str:
        term = f"s_{{{self.index}}} = {number(self.value)}"
        if self.index == 0:
            return (
                f"{term} starts the sequence, and n = 2^{{{self.last + 2}}} − 1 is prime exactly when "
                f"s_{{{self.last}}} is 0 modulo n."
            )
        if self.index < self.last:
            return f"{term}: the term before is squared and 2 is subtracted, modulo n."
        return f"{term} is the last term, and as it is {'not 0, n is composite' if self.value else '0, n is prime'}."


LucasLehmerStep: TypeAlias = CompositeExponent | Term


class ExponentFactors(Factor, decided_by="composite-exponent"):
    pass
