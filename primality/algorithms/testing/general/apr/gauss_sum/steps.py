from typing import TypeAlias

from primality.algorithms.testing.general.cyclotomy.sums import Character, zeta
from primality.core.generators import Step


class GaussPower(Step):
    power: list[int]

    def says(self) -> str:
        return "The Gauss sum G(χ) is raised to the power n, with its coefficients reduced modulo n."


class Conjugate(Step):
    conjugate: list[int]

    def says(self) -> str:
        return "G(χ^{n}) is the same sum with each value of χ raised to the power n."


class GaussRoot(Step):
    h: int | None
    p: int
    n: int

    def says(self) -> str:
        if self.h is None:
            return "No root of unity turns the last column into the one before it, as one would for a prime."
        eta, factor = zeta(self.p, self.h), zeta(self.p, -self.h * self.n)
        return f"The last column times η^{{−n}} = {factor} is the one before it, with η = {eta}."


GaussStep: TypeAlias = Character | GaussPower | Conjugate | GaussRoot
