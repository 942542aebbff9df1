from typing import Any

from primality.algorithms.testing.endings import Composite, Prime, Undecided
from primality.core.generators import Step
from primality.core.markup import plus, polynomial
from primality.core.records import Unlisted


class Congruence(Step):
    """Each side is a list of [exponent, coefficient], ascending."""

    repeats = ("the congruences",)
    a: int
    r: int
    left: Unlisted[list[list[int]]]
    right: Unlisted[list[list[int]]]

    @property
    def holds(self) -> bool:
        return self.left == self.right

    @property
    def values(self) -> dict[str, Any]:
        return {**super().values, "relation": "≡" if self.holds else "≢"}

    def says(self) -> str:
        sides = f"Modulo (n, x^{{{self.r}}} − 1), (x {plus(self.a)})^{{n}} and x^{{n}} {plus(self.a)}"
        if self.holds:
            return f"{sides} are both {polynomial(self.right[::-1])}, as they must be for a prime."
        return f"{sides} differ, which they would not for a prime, so n is composite."


class NoRoom(Step):
    def says(self) -> str:
        return "The polynomials would not fit in memory, so the test can go no further."


class CongruencesHold(Step):
    count: int
    r: int

    def says(self) -> str:
        return f"All {self.count:,} congruences hold with r = {self.r}, and no composite gets this far, so n is prime."


class ProvedByCongruences(Prime, decided_by="congruences"):
    pass


class NoFactorPossible(Prime, decided_by="small-n"):
    pass


class FailedCongruence(Composite, decided_by="congruences"):
    witness: int


class OutOfMemory(Undecided, reason="memory"):
    def because(self, test: str) -> str:
        return "the polynomials of this test would not fit in memory"
