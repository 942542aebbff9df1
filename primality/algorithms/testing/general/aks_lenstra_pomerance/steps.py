from typing import NamedTuple, TypeAlias

from primality.algorithms.testing.endings import Composite
from primality.algorithms.testing.general.aks.steps import NoSmallFactor
from primality.algorithms.testing.general.congruences.steps import NoRoom
from primality.algorithms.testing.general.perfect_powers.steps import RootStep
from primality.algorithms.testing.steps import DivisorFound
from primality.arithmetic.polynomials import Polynomial, sparse
from primality.core.generators import Step
from primality.core.markup import counted, polynomial
from primality.core.records import Small, Unlisted


class Glimpse(NamedTuple):
    """The two ends of a polynomial, which is all that a step keeps of it."""

    highest: list[list[int]]
    between: int
    lowest: list[list[int]]

    @property
    def text(self) -> str:
        gap = f" + … ({counted(self.between, 'term')}) … + {polynomial(self.lowest)}" if self.between else ""
        return (polynomial(self.highest) + gap).replace("+ −1x", "− x").replace("+ −", "− ")


def glimpse(f: Polynomial, room: int = 4) -> Glimpse:
    terms = sparse(f)[::-1]
    if len(terms) <= room + 1:
        return Glimpse(terms, 0, [])
    return Glimpse(terms[: room // 2], len(terms) - room, terms[-room // 2 :])


class Degree(Step):
    bound: Small
    d: Small
    a_max: Small

    def says(self) -> str:
        return (
            f"With lg for the logarithm to base 2, lg² n rounds down to {self.bound}, and the test will build a "
            f"polynomial f of degree d = {self.d}, the first degree above that which it can make from small parts."
        )


class PeriodPair(Step):
    repeats = ("the period pairs",)
    r: Small
    q: Small
    polynomial: Polynomial

    def says(self) -> str:
        r, q = self.r, self.q
        return (
            f"Modulo r = {r}, n^{{{(r - 1) // q}}} has order q = {q}, so ({r}, {q}) is a period pair, and its period "
            f"is a root of {glimpse(self.polynomial, 6).text}."
        )


class SmallPrime(Step):
    bound: int

    def says(self) -> str:
        return f"n is at most {self.bound}, so every possible factor has been tried, and n is prime."


class PolynomialBuilt(Step):
    f: Polynomial

    def says(self) -> str:
        return f"The products of one period from each pair are the roots of f = {glimpse(self.f, 6).text}, modulo n."


def _outcome(holds: bool) -> str:
    return "as it must be for a prime" if holds else "where a prime would give 0, so n is composite"


class IsRoot(Step):
    value: Unlisted[Glimpse]

    def says(self) -> str:
        return f"Modulo (n, f), f(x^{{n}}) is {self.value.text}, {_outcome(not self.value.highest)}."


class FrobeniusReturns(Step):
    d: int
    value: Unlisted[Glimpse]

    def says(self) -> str:
        return f"x^{{n^{{{self.d}}}}} − x is {self.value.text}, {_outcome(not self.value.highest)}."


class IsUnit(Step):
    prime: int
    exponent: int
    value: Unlisted[Glimpse]
    unit: bool

    def says(self) -> str:
        element = f"For the prime {self.prime} in d, x^{{n^{{{self.exponent}}}}} − x = {self.value.text}"
        if self.unit:
            return f"{element} has an inverse modulo (n, f), as it must for a prime."
        return f"{element} gets no inverse from Euclid's algorithm, though for a prime it would, so n is composite."


class RingCongruence(Step):
    repeats = ("the congruences",)
    a: int
    holds: bool
    left: Unlisted[Glimpse]
    right: Unlisted[Glimpse]

    def says(self) -> str:
        sides = f"Modulo (n, f), (x + {self.a})^{{n}} and x^{{n}} + {self.a}"
        if self.holds:
            return f"{sides} are both {self.left.text}, as they must be for a prime."
        return f"{sides} differ, which they would not for a prime, so n is composite."


class AllHold(Step):
    count: int

    def says(self) -> str:
        return f"All {self.count:,} congruences hold, and no composite gets this far, so n is prime."


PeriodsStep: TypeAlias = (
    RootStep
    | NoRoom
    | Degree
    | PeriodPair
    | DivisorFound
    | SmallPrime
    | NoSmallFactor
    | PolynomialBuilt
    | IsRoot
    | FrobeniusReturns
    | IsUnit
    | RingCongruence
    | AllHold
)


class FailedCondition(Composite, decided_by="conditions"):
    condition: Small
