from typing import TypeAlias

from primality.algorithms.workings.board import Answer, Line, Sentence
from primality.algorithms.workings.lines import product
from primality.core.markup import named, number
from primality.core.records import Unlisted
from primality.reports.blocks import Cell


class NoFactors(Sentence):
    k: int
    n: int

    def says(self) -> str:
        if self.k >= self.n:
            return f"{named(self.n, 'n')} is itself one of the factors, so the remainder is 0."
        return f"{self.k}! is 1."


class RunningProduct(Line):
    repeats = ("the multiplying",)
    k: int
    value: int
    before: Unlisted[int | None]
    """(k − 1)! mod n, unless this step has many factors."""
    n: Unlisted[int]

    def _how(self) -> str:
        return number(self.value) if self.before is None else product(self.before, self.k, self.value, self.n)

    def says(self) -> str:
        stays = "" if self.value else ", and it stays 0"
        return f"With the factors up to {self.k:,}, the product is {self._how()}{stays}."

    def heading(self) -> tuple[str, list[str]]:
        return "Multiply by each factor, and reduce", ["k", f"k! mod {named(self.n, 'n')}"]

    def cells(self) -> list[Cell]:
        return [self.k, self._how()]


FactorialStep: TypeAlias = NoFactors | RunningProduct


class FactorialIs(Answer):
    value: int
    k: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        minus_one = " ≡ −1" if self.value == self.n - 1 > 1 else ""
        return f"{number(self.k)}! ≡ {number(self.value)}{minus_one} (mod {number(self.n)})."
