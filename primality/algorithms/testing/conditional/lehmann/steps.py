from typing import TypeAlias

from primality.algorithms.testing.conditional.erh.steps import ErhStep
from primality.algorithms.testing.endings import Undecided
from primality.algorithms.testing.probable.bases.steps import BaseIsWitness, BasePasses, OnBase
from primality.algorithms.testing.probable.miller_rabin.steps import StrongStep
from primality.algorithms.testing.probable.solovay_strassen.steps import EulerExponent
from primality.core.generators import Step
from primality.core.markup import named, number


class HalfPower(OnBase):
    residue: int
    n: int

    def says(self) -> str:
        """What the value means depends on the test, so the next step says that."""
        power = f"{named(self.base, 'a')}^{{{named(self.n // 2, '(n−1)/2')}}} ≡ {number(self.residue)}"
        return f"{self.lead}: Euler's power is {power} (mod n)."


class SignHolds(BasePasses):
    def says(self) -> str:
        return f"{self.lead} passes: its power is 1 or −1, as it would be for a prime, so it shows nothing against n."


class SignFails(BaseIsWitness):
    def says(self) -> str:
        return self.saying("for a prime, Euler's power would be 1 or −1")


class NoMinusOne(Step):
    def says(self) -> str:
        return (
            "No base gave −1, which makes n composite if the ERH is true, "
            "so the strong test (Miller-Rabin) now looks for a proof that needs no hypothesis."
        )


SignStep: TypeAlias = EulerExponent | HalfPower | SignHolds | SignFails
LehmannStep: TypeAlias = SignStep | ErhStep | NoMinusOne | StrongStep


class ContradictsErh(Undecided, reason="contradicts-erh"):
    def because(self, test: str) -> str:
        return "no base gave −1 and none was a witness, which the ERH says cannot happen"
