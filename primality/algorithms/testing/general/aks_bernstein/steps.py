from math import log2
from typing import TypeAlias

from primality.algorithms.testing.general.aks.steps import NoSmallFactor
from primality.algorithms.testing.general.aks_bernstein.parameters import binomials
from primality.algorithms.testing.general.congruences.steps import Congruence, CongruencesHold, NoRoom
from primality.algorithms.testing.general.roots.steps import RootStep
from primality.algorithms.testing.probable.fermat.steps import FermatPower
from primality.algorithms.testing.steps import DivisorFound
from primality.core.generators import Step
from primality.core.records import Small


class BernsteinParameters(Step):
    r: Small
    s: Small

    def says(self) -> str:
        return f"n is a primitive root modulo the prime r = {self.r}, and S = 2, …, s + 1 needs s = {self.s} elements."


class Inequality(Step):
    r: int
    s: int
    left: int
    power: int
    right: int

    def says(self) -> str:
        product = " · ".join(f"C({a}, {b})" for a, b in binomials(self.r, self.s))
        sizes = f"≈ 2^{{{log2(self.left):.2f}}} is at least n^{{{self.power}}} ≈ 2^{{{log2(self.right):.2f}}}"
        return f"{product} {sizes}, so these few congruences are enough."


class RootCovered(Step):
    def says(self) -> str:
        return "No factor is found, and (s + 1)² is beyond √n, so n is prime."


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
