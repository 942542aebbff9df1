from typing import TypeAlias

from primality.algorithms.workings.board import Answer, Line, Sentence
from primality.core.markup import counted, number
from primality.core.records import Unlisted
from primality.reports.blocks import Cell


class AllStanding(Sentence):
    standing: int
    x: Unlisted[int]

    def says(self) -> str:
        if self.x < 2:
            return "The primes start at 2."
        return f"From 2 to {number(self.x)} there are {counted(self.standing, 'number')}, and none is crossed out yet."


class Crossing(Line):
    repeats = ("the primes",)
    prime: int
    crossed: int
    standing: int
    x: Unlisted[int]

    def says(self) -> str:
        return f"{self.prime} crosses out {counted(self.crossed, 'more number')}, which leaves {self.standing:,}."

    def heading(self) -> tuple[str, list[str]]:
        caption = "Each prime p crosses out its multiples from p^{2} on that no smaller prime has"
        return caption, ["p", "Crossed out", "Left standing"]

    def cells(self) -> list[Cell]:
        return [self.prime, self.crossed, self.standing]


class OnlyPrimesStand(Sentence):
    standing: int
    root: int

    def says(self) -> str:
        return f"Every composite here has a prime factor of at most {self.root:,}, so what is left standing is prime."


CountStep: TypeAlias = AllStanding | Crossing | OnlyPrimesStand


class PrimesUpTo(Answer):
    value: int
    x: Unlisted[int]

    def says(self) -> str:
        return f"The number of primes up to {number(self.x)} is π({number(self.x)}) = {number(self.value)}."
