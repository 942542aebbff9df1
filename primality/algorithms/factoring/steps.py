from dataclasses import field
from math import prod
from typing import TypeAlias

from primality.arithmetic.integers import split_power
from primality.core.generators import Step
from primality.core.markup import factorisation, number
from primality.core.records import Record, Small


class FactorFound(Step):
    repeats = ("the factoring",)
    method: str
    factor: int
    number: int

    def says(self) -> str:
        return f"{self.method} splits {number(self.factor)} off {number(self.number)}, which leaves less to factor."


class NothingFound(Step):
    repeats = FactorFound.repeats
    method: str
    effort: str
    number: int

    def says(self) -> str:
        return f"{self.method} finds no factor {self.effort}."


class RootFound(Step):
    repeats = FactorFound.repeats
    root: int
    power: Small

    def says(self) -> str:
        return f"What is left is the perfect power {number(self.root)}^{{{self.power}}}."


class Unsplit(Step):
    number: int

    def says(self) -> str:
        return f"{number(self.number)} is composite, but the budget ran out before it split."


class PrimeFound(Step):
    repeats = FactorFound.repeats
    prime: int
    power: Small
    number: int
    left: int

    def says(self) -> str:
        if self.prime == self.number:
            return f"{number(self.prime)} has no smaller factor, so it is the last prime."
        taken = factorisation([(self.prime, self.power)])
        return f"Taking the factor {taken} out of {number(self.number)} leaves {number(self.left)}."


class ProofTried(Step):
    prime: int
    proved: bool

    def says(self) -> str:
        if self.proved:
            return f"The factor {number(self.prime)} is proved prime."
        return f"A proof for the factor {number(self.prime)} would take too long, so it stays a probable prime."


class Korselt(Step):
    holds: bool

    def says(self) -> str:
        if self.holds:
            return (
                "Korselt's criterion holds, so n is a Carmichael number: "
                "it passes Fermat's test for every base that shares no factor with it."
            )
        return (
            "Korselt's criterion fails, so n is no Carmichael number: "
            "it fails Fermat's test for some base that shares no factor with it."
        )


SearchStep: TypeAlias = FactorFound | NothingFound | RootFound | Unsplit | PrimeFound
FactoringStep: TypeAlias = SearchStep | ProofTried | Korselt


class Factorisation(Record):
    """The number is the product of the prime powers and the cofactor.

    The primes have passed Baillie-PSW, which is a proof only below 2^64.
    """

    cofactor: int
    primes: dict[int, int] = field(default_factory=dict)

    @property
    def factored(self) -> int:
        return int(prod(p**k for p, k in self.primes.items()))

    def remove(self, p: int) -> None:
        k, self.cofactor = split_power(self.cofactor, p)
        if k:
            self.primes = dict(sorted({**self.primes, p: k}.items()))
