from typing import TypeAlias

from primality.core.generators import Step
from primality.core.markup import number
from primality.core.records import Unlisted


class Goal(Step):
    last: int

    def says(self) -> str:
        return f"The numbers from 1 to n − 1 = {number(self.last)} are multiplied modulo n: only a prime gives −1."


class Factorial(Step):
    repeats = ("the multiplying",)
    number: int
    residue: int

    def says(self) -> str:
        stays = "" if self.residue else ", and it can only stay 0"
        product = f"{self.number}! ≡ {number(self.residue)} (mod n)"
        return f"The product of the numbers from 1 to {self.number:,} is {product}{stays}."


class Remainders(Step):
    residue: int
    barinaga: int
    is_minus_one: Unlisted[bool]

    def says(self) -> str:
        if self.is_minus_one:
            return "(n − 1)! ≡ n − 1 ≡ −1 (mod n), which is true only of primes, so n is prime."
        return f"(n − 1)! ≡ {number(self.residue)} (mod n), where a prime would give −1, so n is composite."


WilsonStep: TypeAlias = Goal | Factorial | Remainders
