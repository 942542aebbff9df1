from primality.arithmetic.polynomials import Terms
from primality.core.generators import Step
from primality.core.markup import named, shortened_polynomial
from primality.core.records import Record, Small

TERMS_KEPT = 12


class PolynomialLine(Step):
    """One power of the binomial on the way to the n-th."""

    repeats = ("the squarings",)
    line: Small
    exponent: int

    @property
    def polynomial(self) -> str:
        raise NotImplementedError

    def says(self) -> str:
        if self.exponent == 1:
            return f"The first power is {self.polynomial}."
        how = "Multiplying by the first power raises" if self.exponent % 2 else "Squaring doubles"
        return f"{how} the exponent to {named(self.exponent, 'the next one')}, and gives {self.polynomial}."


class CyclicLine(PolynomialLine):
    highest: Terms
    """Pairs of an exponent and a coefficient, descending."""
    count: Small

    @property
    def polynomial(self) -> str:
        return shortened_polynomial(self.highest, self.count)


class Reached(Record):
    """The last line is the n-th power."""
