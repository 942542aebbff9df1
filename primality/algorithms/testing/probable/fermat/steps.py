from dataclasses import field
from typing import TypeAlias

from primality.algorithms.testing.endings import Extended, Witness
from primality.algorithms.testing.probable.bases.steps import BaseIsWitness, BasePasses, OnBase
from primality.core.generators import Step
from primality.core.markup import named, number


class FermatExponent(Step):
    exponent: int

    def says(self) -> str:
        return (
            f"n − 1 = {number(self.exponent)}, and if n is prime, Fermat's little theorem says that a^{{n−1}} ≡ 1 "
            "(mod n) for every base a that n does not divide."
        )


class FermatPower(OnBase):
    residue: int
    n: int

    def says(self) -> str:
        power = f"{named(self.base, 'a')}^{{{named(self.n - 1, 'n−1')}}} ≡ {number(self.residue)}"
        meaning = "as Fermat's theorem demands of a prime" if self.residue == 1 else "where a prime would give 1"
        return f"{self.lead}: {power} (mod {named(self.n, 'n')}), {meaning}."


class FermatHolds(BasePasses):
    def says(self) -> str:
        return f"{self.lead} passes: its power is 1, so it shows nothing against n."


class FermatFails(BaseIsWitness):
    def says(self) -> str:
        return self.saying("for a prime, a^{n−1} would be 1 modulo n")


class WholeExponent(FermatExponent):
    def says(self) -> str:
        return f"If n is prime, every base raised to the power n = {number(self.exponent)} is itself again, modulo n."


class WholePower(FermatPower):
    residue: int

    def says(self) -> str:
        n, expected = named(self.n, "n"), self.base % self.n
        meaning = "as Fermat's theorem demands of a prime"
        if self.residue != expected:
            meaning = f"where a prime would give {named(expected, 'a')}"
        return f"{self.lead}: {named(self.base, 'a')}^{{{n}}} ≡ {number(self.residue)} (mod {n}), {meaning}."


class BaseReturns(FermatHolds):
    def says(self) -> str:
        return f"{self.lead} passes: its power is the base again, so it shows nothing against n."


class BaseIsLost(FermatFails):
    def says(self) -> str:
        return self.saying("for a prime, a^{n} would be a modulo n")


class Carmichael(Step):
    primes: list[int]

    def says(self) -> str:
        product = " · ".join(map(number, self.primes))
        return f"n = {product} is a Carmichael number: it passes for every base that shares no factor with it."


FermatStep: TypeAlias = FermatExponent | FermatPower | FermatHolds | FermatFails


class FermatWitness(Witness, decided_by="fermat"):
    """How another test ends when it needs Fermat's congruence, and that fails."""

    residue: int = field(kw_only=True)


class OnCarmichael(Extended):
    korselt: list[int]
