from primality.algorithms.factoring.methods.steps import Failure, Round, meaning_of
from primality.core.generators import Step
from primality.core.markup import number
from primality.core.records import Small


class BaseChosen(Step):
    base: int
    d: int
    n: int

    def says(self) -> str:
        meaning = "so its powers can be used" if self.d == 1 else meaning_of(self.d, self.n)
        return f"The base a = {number(self.base)} has gcd(a, n) = {number(self.d)}, {meaning}."


class Raised(Round):
    repeats = ("the powers",)
    k: Small
    before: int
    x: int
    d: int
    n: int

    def says(self) -> str:
        power = f"x = a^{{{self.k}!}} ≡ {number(self.before)}^{{{self.k}}} ≡ {number(self.x)} (mod n)"
        return f"{power}, and gcd(x − 1, n) = {number(self.d)}, {meaning_of(self.d, self.n)}."


class ZeroBase(Failure):
    def says(self) -> str:
        return "The base is a multiple of n, so all its powers are 0 modulo n: try another base."


class AllAtOnce(Failure):
    def says(self) -> str:
        return "The gcd is n itself, because the power became 1 modulo every factor at the same k: try another base."


class BoundTooSmall(Failure):
    bound: int

    def says(self) -> str:
        return (
            f"The bound is too small, since {number(self.bound)}! is not a multiple of p − 1 for any prime factor p: "
            "raise it, or try another method."
        )
