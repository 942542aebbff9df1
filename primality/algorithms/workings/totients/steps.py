from typing import ClassVar, TypeAlias

from primality.algorithms.workings.board import Answer, Line, Sentence
from primality.algorithms.workings.parts import PrimePowers
from primality.core.markup import factorisation, number
from primality.core.records import Small, Unlisted
from primality.reports.blocks import Cell

_LISTED = 12


def _listed(values: list[int], between: str) -> str:
    return between.join([*map(number, values[:_LISTED]), *"…" * (len(values) > _LISTED)])


class PhiLine(Line):
    repeats = ("the prime powers",)
    symbol: ClassVar[str] = "φ"
    prime: int
    exponent: Small
    power: Unlisted[int]
    value: int

    def _how(self) -> str:
        p, k = number(self.prime), self.exponent
        return f"{p} − 1" if k == 1 else f"{factorisation([(self.prime, k - 1)])} · ({p} − 1)"

    def says(self) -> str:
        return f"{self.symbol}({factorisation([(self.prime, self.exponent)])}) = {self._how()} = {number(self.value)}."

    def heading(self) -> tuple[str, list[str]]:
        return "Each prime power by itself", ["Prime power", "Rule", self.symbol]

    def cells(self) -> list[Cell]:
        return [factorisation([(self.prime, self.exponent)]), self._how(), self.value]


class LambdaLine(PhiLine):
    symbol = "λ"
    value: int

    def _how(self) -> str:
        return f"2^{{{self.exponent} − 2}}" if self.prime == 2 and self.exponent >= 3 else super()._how()


class Multiplied(Sentence):
    value: int
    parts: Unlisted[list[int]]
    n: Unlisted[int]

    def says(self) -> str:
        if len(self.parts) < 2:
            return f"There is nothing to multiply, so φ is {number(self.value)}."
        return f"These counts multiply: {_listed(self.parts, ' · ')} = {number(self.value)}."


class LeastCommon(Sentence):
    value: int
    parts: Unlisted[list[int]]
    n: Unlisted[int]

    def says(self) -> str:
        if len(self.parts) < 2:
            return f"There is nothing to combine, so λ is {number(self.value)}."
        return f"An exponent must serve for every prime power: lcm({_listed(self.parts, ', ')}) = {number(self.value)}."


TotientStep: TypeAlias = PrimePowers | PhiLine | Multiplied | LeastCommon


class PhiOf(Answer):
    value: int
    n: Unlisted[int]

    def says(self) -> str:
        return f"φ({number(self.n)}) = {number(self.value)}."


class LambdaOf(PhiOf):
    def says(self) -> str:
        return f"λ({number(self.n)}) = {number(self.value)}."
