from math import log2
from typing import TypeAlias

from primality.algorithms.testing.general.aks.steps import NoSmallFactor
from primality.algorithms.testing.general.aks_bernstein.parameters import binomials
from primality.algorithms.testing.general.congruences.steps import Congruence, CongruencesHold, NoRoom
from primality.algorithms.testing.general.perfect_powers.steps import RootStep
from primality.algorithms.testing.probable.fermat.steps import FermatPower
from primality.algorithms.testing.steps import DivisorFound
from primality.core.generators import Step
from primality.core.records import Small


class BernsteinParameters(Step):
    r: Small
    s: Small

    def says(self) -> str:
        return (
            f"The prime r = {self.r} is chosen, because the powers of n give every remainder but 0 modulo r, "
            f"and the test will check s = {self.s} numbers b, from 2 to s + 1."
        )


class Inequality(Step):
    r: int
    s: int
    left: int
    power: int
    right: int

    def says(self) -> str:
        product = " · ".join(f"C({a}, {b})" for a, b in binomials(self.r, self.s))
        sizes = f"≈ 2^{{{log2(self.left):.2f}}} is at least n^{{{self.power}}} ≈ 2^{{{log2(self.right):.2f}}}"
        return f"That s is large enough, because the product of binomial coefficients {product} {sizes}."


class RootCovered(Step):
    def says(self) -> str:
        return "The search has reached √n and found no factor, so n is prime, and the other checks are not needed."


class FermatOnAll(Step):
    last: int

    def says(self) -> str:
        return f"b^{{n−1}} ≡ 1 (mod n) for b = 2 to {self.last}, as it would be for a prime."


BernsteinStep: TypeAlias = (
    RootStep
    | BernsteinParameters
    | Inequality
    | DivisorFound
    | RootCovered
    | NoSmallFactor
    | FermatPower
    | FermatOnAll
    | Congruence
    | NoRoom
    | CongruencesHold
)
