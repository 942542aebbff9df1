from typing import TypeAlias

from primality.algorithms.testing.steps import DivisorFound
from primality.core.generators import Step
from primality.core.markup import named, number


class SquareRoot(Step):
    bound: int

    def says(self) -> str:
        return (
            f"√n rounded down is {number(self.bound)}, and a composite n has a prime factor no larger than that, "
            "so the search can end there."
        )


class Division(Step):
    repeats = ("the divisions",)
    divisor: int
    remainder: int
    n: int

    def says(self) -> str:
        meaning = "is no factor" if self.remainder else "is the least prime factor"
        return f"{named(self.n, 'n')} mod {self.divisor} = {self.remainder}, so {self.divisor} {meaning}."


class NoDivisor(Step):
    repeats = Division.repeats
    first: int
    last: int

    def says(self) -> str:
        return f"Nothing from {self.first:,} to {self.last:,} divides n, so any factor is larger."


class RootReached(Step):
    def says(self) -> str:
        return "No number from 2 up to √n divides n, so n is prime."


TrialDivisionStep: TypeAlias = SquareRoot | Division | NoDivisor | DivisorFound | RootReached
