from typing import TypeAlias

from primality.algorithms.testing.conditional.lehmann.steps import HalfPower
from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.steps import OnBase, UselessBase
from primality.algorithms.testing.probable.strong_lucas.steps import IsSquare
from primality.algorithms.testing.steps import DivisorFound
from primality.core.generators import Step
from primality.core.markup import number
from primality.core.records import Small


class ProthForm(Step):
    multiplier: int
    twos: Small

    def says(self) -> str:
        form = f"n = k · 2^{{m}} + 1 with k = {number(self.multiplier)} and m = {self.twos}"
        return f"{form}, and as k < 2^{{m}}, n is prime if Euler's power a^{{(n−1)/2}} is −1 modulo n for some base a."


class JacobiSymbol(OnBase):
    repeats = ("the search for a base",)
    jacobi: int

    def says(self) -> str:
        meanings = {
            -1: "so for a prime n this base's power would be −1",
            0: "so this base shares a factor with n",
            1: "so this base's power cannot be the −1 that the proof needs",
        }
        return (
            f"{self.lead}: the Jacobi symbol ({number(self.base)}/n) is {number(self.jacobi)}, {meanings[self.jacobi]}."
        )


class SignDecides(Step):
    minus_one: bool
    expected: int = -1

    def says(self) -> str:
        if self.minus_one:
            return "The power is −1, so n is prime."
        symbol = number(self.expected)
        return f"For a prime, the power would be {symbol}, like the Jacobi symbol, but it is not, so n is composite."


class PowerIsOne(OnBase):
    repeats = JacobiSymbol.repeats

    def says(self) -> str:
        return f"{self.lead} decides nothing: its power is 1, as it would be for a prime, and only −1 is a proof."


BaseStep: TypeAlias = UselessBase | JacobiSymbol | DivisorFound | HalfPower | PowerIsOne | SignDecides
ProthStep: TypeAlias = ProthForm | IsSquare | BaseStep


class SharesFactor(Witness, decided_by="shared-factor"):
    pass
