from typing import TypeAlias

from primality.algorithms.testing.endings import Factor
from primality.algorithms.testing.steps import DivisorFound
from primality.core.generators import Step
from primality.core.markup import number
from primality.core.records import Small, Unlisted


class RieselForm(Step):
    multiplier: int
    twos: Small

    def says(self) -> str:
        form = f"n = k · 2^{{m}} − 1 with k = {number(self.multiplier)} and m = {self.twos}"
        return f"{form}, and as k < 2^{{m}}, one sequence of m − 2 squarings decides."


class Symbols(Step):
    repeats = ("the search for P",)
    p: Small
    below: Small
    above: Small

    @property
    def serves(self) -> bool:
        return (self.below, self.above) == (1, -1)

    def says(self) -> str:
        symbols = f"({self.p - 2}/n) = {number(self.below)} and ({self.p + 2}/n) = {number(self.above)}"
        outcome = "which are the values that the test needs" if self.serves else "where the test needs 1 and −1"
        return f"For P = {self.p}, the Jacobi symbols of P − 2 and P + 2 are {symbols}, {outcome}."


class RieselTerm(Step):
    """The first term is the set-up, and the last the conclusion."""

    repeats = ("the sequence",)
    index: Small
    value: int
    last: Unlisted[int]

    def says(self) -> str:
        term = f"u_{{{self.index}}} = {number(self.value)}"
        if self.index == 0:
            return (
                f"{term} is V_{{k}} modulo n, where V_{{0}} = 2, V_{{1}} = P and V_{{i+1}} = PV_{{i}} − V_{{i−1}}, "
                f"and n is prime exactly when u_{{{self.last}}} is 0."
            )
        if self.index < self.last:
            return f"{term}: the term before is squared and 2 is subtracted, modulo n."
        return f"{term} is the last term, and as it is {'not 0, n is composite' if self.value else '0, n is prime'}."


RieselStep: TypeAlias = RieselForm | Symbols | DivisorFound | RieselTerm


class SymbolFactor(Factor, decided_by="shared-factor"):
    pass
