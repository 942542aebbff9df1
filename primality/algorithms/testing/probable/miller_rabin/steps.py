from typing import TypeAlias

from primality.algorithms.testing.endings import Witness
from primality.algorithms.testing.probable.bases.steps import THE_BASES, BaseIsWitness, BasePasses, OnBase
from primality.core.generators import Step
from primality.core.markup import counted, named, number, operand, product_of_two
from primality.core.records import Small


def times_d(i: int) -> str:
    return "d" if i == 0 else f"{2**i}d" if i <= 6 else f"2^{{{i}}}d"


class Split(Step):
    repeats = THE_BASES
    s: Small
    d: int

    def says(self) -> str:
        d = f"= {self.d}" if self.d < 10**12 else "is the odd part"
        return (
            f"n − 1 = 2^{{{self.s}}} · {number(self.d)}, so s = {self.s} and d {d}: "
            f"for a base a, a chain of {counted(self.s, 'squaring')} leads from a^{{d}} to a^{{n−1}}."
        )


class ChainStart(OnBase):
    value: int
    d: int

    def says(self) -> str:
        power = (
            f"a^{{d}} = {operand(self.base)}^{{{number(self.d)}}}" if max(abs(self.base), self.d) < 10**12 else "a^{d}"
        )
        meaning = "so every square after it is 1" if self.value in (1, -1) else "which is neither 1 nor −1"
        return f"{self.lead}: the chain starts at {power} ≡ {number(self.value)} (mod n), {meaning}."


class Squaring(OnBase):
    repeats = ("this chain", *THE_BASES)
    index: int
    value: int
    previous: int

    def says(self) -> str:
        meanings = {-1: "the value that the chain is looking for", 1: "reached without passing through −1"}
        meaning = meanings.get(self.value, "still not the −1 that would let this base pass")
        return (
            f"{self.lead}: squaring gives {named(self.previous, 'x')}^{{2}} ≡ {number(self.value)} (mod n), {meaning}."
        )


class Leap(OnBase):
    repeats = Squaring.repeats
    index: int
    value: int

    def says(self) -> str:
        term = f"a^{{{times_d(self.index)}}} ≡ {number(self.value)} (mod n)"
        return f"{self.lead}: many more squarings lead to {term}, and none of them gives 1 or −1."


class RootOfOne(Step):
    repeats = THE_BASES
    root: int
    factor: int
    n: int

    def says(self) -> str:
        return (
            f"{number(self.root)} is neither 1 nor −1, yet its square is 1, which gives away a factor: "
            f"gcd({number(self.root - 1)}, n) = {number(self.factor)}, so {product_of_two(self.n, self.factor)}."
        )


class ChainPasses(BasePasses):
    value: int

    def says(self) -> str:
        how = "starts at 1" if self.value == 1 else "reaches −1"
        return f"{self.lead} passes: its chain {how}, as it would for a prime, so it shows nothing against n."


class ChainFails(BaseIsWitness):
    def says(self) -> str:
        return self.saying("for a prime, its chain would start at 1 or reach −1")


StrongStep: TypeAlias = Split | ChainStart | Squaring | Leap | RootOfOne | ChainPasses | ChainFails


class StrongWitness(Witness, decided_by="strong-test"):
    """How another test ends when it has turned to the strong test."""
