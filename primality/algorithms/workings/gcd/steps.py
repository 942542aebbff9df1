from typing import TypeAlias

from primality.core.generators import Step
from primality.core.markup import number


class EuclidLine(Step):
    repeats = ("the divisions",)
    dividend: int
    divisor: int
    quotient: int
    remainder: int

    def says(self) -> str:
        a, b, q, r = map(number, vars(self).values())
        return f"Dividing {a} by {b} gives the quotient {q} and the remainder {r}."


class LastDivisor(Step):
    value: int
    a: int
    b: int

    def says(self) -> str:
        if self.a == 0 or self.b == 0:
            return "Every number divides 0, so the gcd is the size of the other number."
        return f"The remainder is 0, so the last divisor, {number(self.value)}, is the gcd."


GcdStep: TypeAlias = EuclidLine | LastDivisor
