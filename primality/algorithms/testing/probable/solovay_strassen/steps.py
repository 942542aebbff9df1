from typing import TypeAlias

from primality.algorithms.testing.probable.bases.steps import BaseIsWitness, BasePasses, OnBase
from primality.core.generators import Step
from primality.core.markup import named, number


class EulerExponent(Step):
    exponent: int

    def says(self) -> str:
        return (
            f"(n − 1)/2 = {number(self.exponent)}, and if n is prime, Euler's power a^{{(n−1)/2}} is 1 modulo n when "
            "the base a is a square modulo n, and −1 when it is not."
        )


class EulerCriterion(OnBase):
    jacobi: int
    residue: int
    n: int

    def says(self) -> str:
        a = named(self.base, "a")
        outcome = "the two agree, as they must for a prime" if self.jacobi == self.residue else "the two differ"
        if self.jacobi == self.residue == 0:
            outcome = "for a prime, neither would be 0"
        return (
            f"{self.lead}: the Jacobi symbol ({a}/n) is {number(self.jacobi)}, and Euler's power "
            f"{a}^{{{named(self.n // 2, '(n−1)/2')}}} is {number(self.residue)} modulo n; {outcome}."
        )


class EulerHolds(BasePasses):
    def says(self) -> str:
        return f"{self.lead} passes: the symbol and the power agree, so it shows nothing against n."


class EulerFails(BaseIsWitness):
    def says(self) -> str:
        return self.saying("for a prime, the symbol and the power would both be 1, or both −1")


EulerStep: TypeAlias = EulerExponent | EulerCriterion | EulerHolds | EulerFails
