from typing import TypeAlias

from primality.algorithms.workings.board import Answer, Line, Sentence
from primality.core.markup import named, number, operand
from primality.core.records import Unlisted
from primality.reports.blocks import Cell

_Row: TypeAlias = tuple[int, int, int]


def _sum(a: int, x: int, b: int, y: int) -> str:
    return f"{named(a, 'a')} · {operand(x)} + {named(b, 'b')} · {operand(y)}"


class BezoutLine(Line):
    repeats = ("the divisions",)
    quotient: int | None
    remainder: int
    x: int
    y: int
    a: Unlisted[int]
    b: Unlisted[int]
    earlier: Unlisted[tuple[_Row, _Row] | None]

    def says(self) -> str:
        written = f"{number(self.remainder)} = {_sum(self.a, self.x, self.b, self.y)}"
        if self.earlier is None or self.quotient is None:
            return f"The table starts with the two numbers themselves: {written}."
        (r0, _, _), (r1, _, _) = self.earlier
        q = number(self.quotient)
        quotient = f"{number(r0)} divided by {number(r1)} has the quotient {q}"
        return f"{quotient}, and the line before last, less {q} times the last, is {written}."

    def heading(self) -> tuple[str, list[str]]:
        form = f"r = {named(self.a, 'a')}x + {named(self.b, 'b')}y"
        return f"In each line {form}. It is the line before last, less q times the last", ["q", "r", "x", "y"]

    def cells(self) -> list[Cell]:
        return ["" if self.quotient is None else self.quotient, self.remainder, self.x, self.y]


class Combination(Sentence):
    gcd: int
    x: int
    y: int
    a: Unlisted[int]
    b: Unlisted[int]

    def says(self) -> str:
        found = f"x = {number(self.x)} and y = {number(self.y)}"
        return f"The line above the remainder 0 has the gcd, {number(self.gcd)}, with {found}."


class SharedFactor(Sentence):
    gcd: int
    a: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        g, a, n = number(self.gcd), named(self.a, "a"), named(self.n, "n")
        return f"The gcd is {g}, so every multiple of {a} leaves a multiple of {g} modulo {n}, and never 1."


class InverseFound(Sentence):
    value: int
    y: int
    a: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        reduced = f" ≡ {number(self.value)}" if self.y != self.value else ""
        n = named(self.n, "n")
        return f"The line with r = 1 has y = {number(self.y)}{reduced}, and modulo {n} that is the inverse."


BezoutStep: TypeAlias = BezoutLine | Combination | SharedFactor | InverseFound


class Identity(Answer):
    value: int
    x: int
    y: int
    a: Unlisted[int]
    b: Unlisted[int]

    def says(self) -> str:
        a, b = self.a, self.b
        return f"gcd({number(a)}, {number(b)}) = {number(self.value)} = {_sum(a, self.x, b, self.y)}."


class Inverse(Answer):
    value: int
    a: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        return f"The inverse of {number(self.a)} modulo {number(self.n)} is {number(self.value)}."


class NoInverse(Answer):
    gcd: int
    a: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        return f"{number(self.a)} has no inverse modulo {number(self.n)}, as they share the factor {number(self.gcd)}."
