from typing import Annotated, TypeAlias

from primality.algorithms.testing.conditional.lehmann.steps import HalfPower
from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.steps import OnBase, UselessBase
from primality.algorithms.testing.probable.strong_lucas.steps import IsSquare
from primality.algorithms.testing.steps import DivisorFound
from primality.core.generators import Ask, Step
from primality.core.markup import number
from primality.core.records import Small


class ProthForm(Step):
    multiplier: Annotated[int, Ask("k, where $n = k · 2^{m} + 1 with k odd")]
    twos: Annotated[Small, Ask("m, where $n = $multiplier · 2^{m} + 1")]

    def says(self) -> str:
        form = f"n = k · 2^{{m}} + 1 with k = {number(self.multiplier)} and m = {self.twos}"
        return f"{form}, and as k < 2^{{m}}, one power of a suitable base decides."


class JacobiSymbol(OnBase):
    repeats = ("the search for a base",)
    jacobi: Annotated[int, Ask("the Jacobi symbol ($base/$n)", residue=True)]

    def says(self) -> str:
        meanings = {-1: "so this base serves", 0: "so it shares a factor with n", 1: "so it cannot give −1"}
        return (
            f"{self.lead}: the Jacobi symbol ({number(self.base)}/n) is {number(self.jacobi)}, {meanings[self.jacobi]}."
        )


class SignDecides(Step):
    minus_one: bool
    expected: int = -1

    def says(self) -> str:
        return (
            "The power is −1, so n is prime."
            if self.minus_one
            else f"For a prime, the power would be {number(self.expected)}, so n is composite."
        )


class PowerIsOne(OnBase):
    repeats = JacobiSymbol.repeats

    def says(self) -> str:
        return f"{self.lead} does not serve: its power is 1, as it would be for a prime, and only −1 is a proof."


BaseStep: TypeAlias = UselessBase | JacobiSymbol | DivisorFound | HalfPower | PowerIsOne | SignDecides
ProthStep: TypeAlias = ProthForm | IsSquare | BaseStep


class SharesFactor(Witness, decided_by="shared-factor"):
    pass
