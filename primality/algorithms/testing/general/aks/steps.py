from typing import TypeAlias

from primality.algorithms.testing.general.congruences.steps import Congruence, CongruencesHold, NoRoom
from primality.algorithms.testing.general.perfect_powers.steps import RootStep
from primality.algorithms.testing.steps import DivisorFound
from primality.core.generators import Step
from primality.core.records import Small, Unlisted

BOUNDS = {
    "standard": ("lg² n", "√φ(r) lg n"),
    "sqrt-r": ("lg² n", "√r lg n"),
    "conservative": ("4 lg² n", "2√φ(r) lg n"),
}
"""For each variant: what the order must exceed, and how far a goes."""


class OrderBound(Step):
    variant: str
    bound: int

    def says(self) -> str:
        return (
            f"With lg for the logarithm to base 2, {BOUNDS[self.variant][0]} rounds down to {self.bound}, so the test "
            f"needs an r for which the order of n, the least k > 0 with n^{{k}} ≡ 1 (mod r), is above {self.bound}."
        )


class OrderOf(Step):
    repeats = ("the search for r",)
    r: Small
    order: Small
    bound: Unlisted[int]

    @property
    def values(self) -> dict[str, int]:
        return {**super().values, "bound": self.bound}

    def says(self) -> str:
        meaning = f"above {self.bound}, so this r is taken" if self.order > self.bound else f"not above {self.bound}"
        goes_on = "" if self.order > self.bound else ", so the search goes on"
        return f"Modulo r = {self.r}, n has order {self.order}, which is {meaning}{goes_on}."


class Modulus(Step):
    r: Small
    order: Small
    phi: Small
    a_max: Small

    def says(self) -> str:
        return (
            f"Of the numbers up to r = {self.r}, φ(r) = {self.phi} share no factor with r, "
            f"and by the theorem it is then enough to check each a up to {self.a_max}."
        )


class NoSmallFactor(Step):
    bound: int

    def says(self) -> str:
        return f"No number from 2 to {self.bound:,} divides n, unless it is n itself."


class SizeOfN(Step):
    r: int
    at_most_r: bool

    def says(self) -> str:
        if self.at_most_r:
            return f"n ≤ r = {self.r}, so every possible factor has been tried, and n is prime."
        return f"n is larger than r = {self.r}, so it could still have a larger factor, and the test goes on."


AksStep: TypeAlias = (
    OrderBound
    | RootStep
    | OrderOf
    | Modulus
    | DivisorFound
    | NoSmallFactor
    | SizeOfN
    | Congruence
    | NoRoom
    | CongruencesHold
)
