from primality.algorithms.factoring.methods.steps import Failure, Round
from primality.core.markup import named, number


class PrimeTried(Round):
    repeats = ("the divisions",)
    prime: int
    remainder: int
    n: int

    def says(self) -> str:
        meaning = "is no factor" if self.remainder else "is a factor"
        return f"{named(self.n, 'n')} divided by {self.prime} leaves {self.remainder}, so {self.prime} {meaning}."


class NoSmallFactor(Failure):
    bound: int

    def says(self) -> str:
        return f"No prime up to {number(self.bound)} is a factor, so the bound is too small: raise it."
