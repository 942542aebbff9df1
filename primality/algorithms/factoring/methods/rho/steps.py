from primality.algorithms.factoring.methods.polynomial import Polynomial
from primality.algorithms.factoring.methods.steps import Failure, Round, meaning_of
from primality.core.generators import Step
from primality.core.markup import number
from primality.core.records import Unlisted


class WalkBegun(Step):
    start: int
    polynomial: str
    rule: Unlisted[Polynomial]

    def says(self) -> str:
        rule = f"f(x) = {self.polynomial} modulo n"
        return f"x and y start at {number(self.start)}, and each round applies {rule} once to x and twice to y."


class Moved(Round):
    repeats = ("the walk",)
    old_x: int
    old_y: int
    x: int
    y: int
    d: int
    n: int

    def says(self) -> str:
        moved = f"Round {self.i:,} gives x = {number(self.x)} and y = {number(self.y)}"
        return f"{moved}, and gcd(x − y, n) = {number(self.d)}, {meaning_of(self.d, self.n)}."


class SameCycle(Failure):
    def says(self) -> str:
        return (
            "The gcd is n itself, because x and y met modulo every factor in the same round: "
            "try another start or another polynomial."
        )
