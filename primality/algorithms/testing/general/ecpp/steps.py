from typing import TypeAlias

from primality.algorithms.testing.endings import Certified, Undecided
from primality.algorithms.testing.probable.baillie_psw.steps import BailliePswStep
from primality.certificates.model import Ecpp
from primality.core.generators import Step
from primality.core.markup import number
from primality.core.records import Unlisted


class Descent(Step):
    repeats = ("the chain",)
    n: int
    discriminant: int
    class_number: int
    m: int
    next: int

    def says(self) -> str:
        return (
            f"With D = {number(self.discriminant)}, some curve has m = {number(self.m // self.next)} · q points, where "
            f"q = {number(self.next)} is a probable prime and smaller, so it is proved next."
        )


class DeadEnd(Step):
    repeats = Descent.repeats
    n: int

    def says(self) -> str:
        return f"No usable order was found for {number(self.n)}, so the chain goes back one step for another q."


class CurveFound(Step):
    repeats = Descent.repeats
    index: int
    curve: Unlisted[Ecpp]

    @property
    def values(self) -> dict[str, int]:
        return {**super().values, "n": self.curve.n, "next": self.curve.q}

    def says(self) -> str:
        return f"Curve {self.index} is built, and has a point of order q, so {number(self.curve.n)} is prime if q is."


class ChainEnds(Step):
    q: int

    def says(self) -> str:
        return f"The last q, {self.q}, is below 2^{{64}}, where Baillie-PSW is a proof, so every N above it is prime."


class NoChain(Step):
    def says(self) -> str:
        return "None of our discriminants gave a chain of curves."


CurveStep: TypeAlias = Descent | DeadEnd | CurveFound | ChainEnds | NoChain
EcppStep: TypeAlias = BailliePswStep | CurveStep


class ProvedByCurves(Certified):
    pass


class NoCurve(Undecided, reason="no-curve"):
    def because(self, test: str) -> str:
        return "none of our discriminants gave a chain of curves"
