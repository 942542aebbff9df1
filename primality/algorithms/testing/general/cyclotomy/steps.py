from typing import NamedTuple, TypeAlias

from primality.algorithms.testing.endings import Composite, Factor, Prime
from primality.algorithms.testing.steps import DivisorFound, PerfectPower
from primality.core.generators import Step
from primality.core.markup import counted, number
from primality.core.records import Unlisted


class Pair(NamedTuple):
    """A character of order p^k modulo the prime q."""

    p: int
    k: int
    q: int


class Parameters(Step):
    t: int
    count: int
    s_t: int
    pairs: Unlisted[list[Pair]]

    def says(self) -> str:
        return (
            f"t = {self.t}, with {counted(self.count, 'prime')} q that have q − 1 dividing t, gives "
            f"s = {number(self.s_t)} > √n, and {counted(len(self.pairs), 'pair')} of p and q to test."
        )


class LargestModulus(Step):
    e_t: int

    def says(self) -> str:
        return f"e(t) = {number(self.e_t)} is the largest modulus whose units all have a^{{t}} ≡ 1; s divides it."


class IsAuxiliary(Step):
    def says(self) -> str:
        return "n is itself one of the small primes that the test is built from."


class ConditionHolds(Step):
    p: int

    def says(self) -> str:
        return f"n^{{{self.p - 1}}} ≢ 1 (mod {self.p**2}), which settles the condition on p = {self.p} at once."


class PairStep(Step):
    repeats = ("the pairs",)
    pair: Unlisted[Pair]

    @property
    def values(self) -> dict[str, int]:
        p, k, q = self.pair
        return {"order": p**k, "q": q, **super().values}

    @property
    def lead(self) -> str:
        p, k, q = self.pair
        return f"For order {p**k} and q = {q}, the sums give"


class PairPasses(PairStep):
    h: int
    settles: bool

    def says(self) -> str:
        settles = f", and that settles the condition on p = {self.pair.p}" if self.settles else ""
        return f"{self.lead} the root of unity ζ^{{{self.h}}}, as they must for a prime{settles}."


class PairFails(PairStep):
    def says(self) -> str:
        return f"{self.lead} no root of unity, which they would for a prime, so n is composite."


class ConditionFails(Step):
    p: int
    q: int

    def says(self) -> str:
        return (
            f"n^{{{(self.q - 1) // self.p}}} ≢ 1 (mod {self.q}), so a prime n would settle the condition on "
            f"p = {self.p} with a primitive root of unity for q = {self.q}; this n does not, and is composite."
        )


class FewCandidates(Step):
    t: int

    def says(self) -> str:
        return f"Every pair and condition holds, so each divisor of n up to √n is some n^{{i}} mod s with i < {self.t}."


class Candidates(Step):
    t: int

    def says(self) -> str:
        return f"No power n^{{i}} mod s with i < {self.t} is a proper divisor of n, so n is prime."


CyclotomyStep: TypeAlias = (
    LargestModulus
    | Parameters
    | IsAuxiliary
    | ConditionHolds
    | PairPasses
    | PairFails
    | PerfectPower
    | ConditionFails
    | FewCandidates
    | DivisorFound
    | Candidates
)


class AuxiliaryPrime(Prime, decided_by="auxiliary-prime"):
    pass


class FailedPair(Composite, decided_by="pair"):
    pass


class FailedCondition(Composite, decided_by="condition"):
    pass


class CandidateDivides(Factor, decided_by="divisor-search"):
    pass


class NoCandidateDivides(Prime, decided_by="divisor-search"):
    pass
