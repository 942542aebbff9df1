from dataclasses import field
from typing import TypeAlias

from primality.algorithms.testing.classical.n_minus_one.steps import CommonStep, OrderCheck, PrimePower
from primality.algorithms.testing.endings import Certified, Undecided, Witness
from primality.algorithms.testing.probable.bases.steps import OnBase
from primality.core.generators import Step
from primality.core.markup import number


class GcdCheck(OnBase):
    factor: int
    residue: int
    gcd: int

    def says(self) -> str:
        gcd = f"gcd({number(self.residue - 1)}, n) = {number(self.gcd)}"
        if self.gcd > 1:
            return f"That power minus 1 shares a factor with n, since {gcd}, so n is composite."
        return (
            f"That power minus 1 shares no factor with n, since {gcd}, "
            f"so base {number(self.base)} works for q = {number(self.factor)}."
        )


class OneFactorFits(Step):
    factored: int

    def says(self) -> str:
        return (
            f"Each q has its base, so every prime factor of n is 1 modulo the factored part F = "
            f"{number(self.factored)}, and as (F + 1)² > n there is room for only one: n itself."
        )


class TooFewFactors(Step):
    factored: int

    def says(self) -> str:
        return (
            f"The factors given make F = {number(self.factored)}, and as (F + 1)² ≤ n that is too little for a proof."
        )


class FactoredTooLittle(Undecided, reason="too-few-factors"):
    factored: int
    cofactor: int

    def because(self, test: str) -> str:
        return "the factors that were given do not reach √n"


PocklingtonStep: TypeAlias = CommonStep | TooFewFactors | OrderCheck | GcdCheck | OneFactorFits


class GcdWitness(Witness, decided_by="gcd"):
    prime: int = field(kw_only=True)
    residue: int = field(kw_only=True)


class EveryFactorServed(Certified):
    factored: int
    cofactor: int
    factors: list[PrimePower]
