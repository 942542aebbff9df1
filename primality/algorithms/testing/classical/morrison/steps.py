from typing import TypeAlias

from primality.algorithms.factoring.steps import FactorFound
from primality.algorithms.testing.classical.n_minus_one.steps import FactorProved, FactorUnproved
from primality.algorithms.testing.endings import Certified, Composite, Factor
from primality.algorithms.testing.probable.strong_lucas.steps import IsSquare
from primality.algorithms.testing.steps import DivisorFound
from primality.core.generators import Step
from primality.core.markup import factorisation, named, number
from primality.core.records import Record, Small

_THE_SEQUENCES = ("the sequences",)


class Discriminant(Step):
    discriminant: Small

    def says(self) -> str:
        return (
            f"The Jacobi symbol (D/n) is −1 for D = {number(self.discriminant)}, "
            "so the test uses Lucas sequences whose P and Q have P² − 4Q = D."
        )


class ReturnsToZero(Step):
    repeats = _THE_SEQUENCES
    p: int
    q: int
    residue: int

    def says(self) -> str:
        meaning = "though for a prime it would be 0, so n is composite" if self.residue else "as it must be for a prime"
        return f"With P = {self.p} and Q = {number(self.q)}, U_{{n+1}} ≡ {number(self.residue)} (mod n), {meaning}."


class FactoredAbove(Step):
    primes: dict[int, int]
    cofactor: int

    def says(self) -> str:
        product = factorisation(self.primes.items())
        split = f"F · {number(self.cofactor)} with F = {product}" if self.cofactor > 1 else f"F = {product}"
        return (
            f"n + 1 = {split}, and for each prime f in F the proof needs a term U_{{(n+1)/f}} "
            "that shares no factor with n."
        )


class TooLittleAbove(Step):
    primes: dict[int, int]
    cofactor: int

    def says(self) -> str:
        found = factorisation(self.primes.items())
        return f"The time budget is spent, and n + 1 = {found} · {number(self.cofactor)} is not factored beyond √n + 1."


class SequenceCheck(Step):
    repeats = _THE_SEQUENCES
    n: int
    p: int
    q: int
    factor: int
    residue: int
    gcd: int

    def says(self) -> str:
        term = f"U_{{(n+1)/{named(self.factor, 'f')}}} ≡ {number(self.residue)} (mod n)"
        meanings = {1: "which shares no factor with n", self.n: "so this prime needs another P"}
        shares = f"which shares the factor {number(self.gcd)} with n, so n is composite"
        return f"With P = {self.p}, {term}, {meanings.get(self.gcd, shares)}."


class StrongCheck(Step):
    repeats = _THE_SEQUENCES
    p: int
    passes: bool

    def says(self) -> str:
        outcome = "it passes, so the next P is tried" if self.passes else "it fails, so it is composite"
        return (
            f"There is no proof yet, so in case n is composite, it is given the strong Lucas test with P = {self.p}: "
            f"{outcome}."
        )


class EnoughAbove(Step):
    factored: int

    def says(self) -> str:
        return (
            f"Each f has its term, so every prime factor of n is 1 or −1 modulo F = {number(self.factored)}, "
            "and as F > √n + 1 there is room for only one: n itself."
        )


MorrisonStep: TypeAlias = (
    IsSquare
    | DivisorFound
    | Discriminant
    | ReturnsToZero
    | FactorFound
    | FactoredAbove
    | TooLittleAbove
    | SequenceCheck
    | StrongCheck
    | FactorProved
    | FactorUnproved
    | EnoughAbove
)


class Served(Record):
    prime: int
    power: Small
    p: Small
    q: Small
    residue: int


class EverySequenceServed(Certified):
    factored: int
    cofactor: int
    factors: list[Served]


class LucasWitness(Composite, decided_by="lucas"):
    p: Small
    q: Small


class SharedFactor(Factor, decided_by="gcd"):
    pass
