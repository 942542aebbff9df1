from typing import TypeAlias

from primality.algorithms.factoring.steps import FactorFound
from primality.algorithms.testing.endings import Undecided, Witness
from primality.algorithms.testing.probable.bases.steps import THE_BASES, NoBaseServes, NoUsableBase, OnBase, UselessBase
from primality.algorithms.testing.probable.fermat.steps import FermatFails, FermatPower
from primality.algorithms.testing.probable.miller_rabin.steps import StrongStep
from primality.core.generators import Step
from primality.core.markup import counted, factorisation, named, number, residue
from primality.core.records import Record, Small


class Factored(Step):
    n: int
    primes: dict[int, int]
    cofactor: int

    def says(self) -> str:
        rest = f" · {number(self.cofactor)}, with the last part left unfactored" if self.cofactor > 1 else ""
        product = f"{named(self.n, 'n')} − 1 = {factorisation(self.primes.items())}{rest}"
        return f"{product}, and for each prime q here the proof needs a power a^{{(n−1)/q}} that is not 1."


class OrderCheck(Step):
    repeats = THE_BASES
    n: int
    base: int
    factor: int
    residue: int

    def says(self) -> str:
        exponent = f"{named(self.n - 1, '(n−1)')}/{named(self.factor, 'q')}"
        meaning = "so this base does not work for this q" if self.residue == 1 else "which is not 1"
        return (
            f"Base {number(self.base)}: for q = {number(self.factor)}, "
            f"{named(self.base, 'a')}^{{{exponent}}} ≡ {residue(self.residue, self.n)} "
            f"(mod {named(self.n, 'n')}), {meaning}."
        )


class BaseFails(OnBase):
    def says(self) -> str:
        return (
            "There is no proof yet, so in case n is composite, "
            f"it is given the strong test (Miller-Rabin) with base {number(self.base)}."
        )


class DoesNotServe(OnBase):
    """The conclusion for a base that the user chose. The power for each of these primes q was 1."""

    n: int
    primes: list[int]

    @property
    def why(self) -> str:
        return "the power is 1 for q = " + ", ".join(map(number, self.primes))

    def says(self) -> str:
        return (
            f"{self.lead} does not complete the proof, because {self.why}; that says nothing about whether n is prime."
        )


class FactorProved(Step):
    factor: int
    count: int

    def says(self) -> str:
        return f"The factor {number(self.factor)} is proved prime by {counted(self.count, 'elliptic curve')}."


class FactorUnproved(Step):
    factor: int

    def says(self) -> str:
        return f"The factor {number(self.factor)} could not be proved prime, and the proof rests on it."


class BudgetSpent(Step):
    n: int
    primes: dict[int, int]
    cofactor: int

    def says(self) -> str:
        return f"The time budget is spent, and the proof needs more of the factors of {named(self.n, 'n')} − 1."


CommonStep: TypeAlias = (
    UselessBase
    | DoesNotServe
    | FermatPower
    | FermatFails
    | FactorFound
    | Factored
    | BudgetSpent
    | BaseFails
    | StrongStep
    | FactorProved
    | FactorUnproved
)


class PrimePower(Record):
    prime: int
    power: Small
    base: int | None = None
    residue: int | None = None


class OutOfBudget(Undecided, reason="budget"):
    number: int
    factors: list[PrimePower]
    cofactor: int

    def because(self, test: str) -> str:
        return "the budget ran out before enough factors were found"


class UnprovedFactor(Undecided, reason="unproved-factor"):
    cofactor: int

    def because(self, test: str) -> str:
        return "a factor that the proof needs could not be proved prime"


NoProof: TypeAlias = Witness | OutOfBudget | UnprovedFactor | NoUsableBase | NoBaseServes
