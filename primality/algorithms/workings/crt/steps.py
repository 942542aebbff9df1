from collections.abc import Iterator
from typing import TypeAlias

from primality.algorithms.workings.bezout import INVERSE
from primality.algorithms.workings.board import Answer, Sentence
from primality.algorithms.workings.gcd import GCD
from primality.core.markup import number
from primality.core.records import Unlisted
from primality.reports.blocks import Block
from primality.reports.report import said

_JOINING = ("the congruences",)


def _congruence(a: int, m: int) -> str:
    return f"x ≡ {number(a)} (mod {number(m)})"


class FirstCongruence(Sentence):
    residue: int
    modulus: int

    def says(self) -> str:
        a, m = self.residue, self.modulus
        return f"{_congruence(a, m)} says that x = {number(a)} + {number(m)}t for some whole number t."


class Substituted(Sentence):
    repeats = _JOINING
    difference: int
    gcd: int
    a: Unlisted[int]
    m: Unlisted[int]
    b: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        a, m, difference, n = map(number, (self.a, self.m, self.difference, self.n))
        return f"Putting x = {a} + {m}t into {_congruence(self.b, self.n)} gives {m}t ≡ {difference} (mod {n})."


class Clash(Sentence):
    gcd: int
    difference: int
    m: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        g, difference, m, n = map(number, vars(self).values())
        return f"{g} divides both {m} and {n}, but not {difference}, so there is no such t."

    def blocks(self) -> Iterator[Block]:
        return said(self, working=GCD(self.m, self.n))


class Solved(Sentence):
    repeats = _JOINING
    t: int
    inverse: int
    m: Unlisted[int]
    difference: Unlisted[int]
    gcd: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        t, inverse, m, difference, g, n = map(number, vars(self).values())
        divided = f"Dividing by the common factor {g} leaves {m}t ≡ {difference} (mod {n}), where the"
        solved = f"inverse of {m} modulo {n} is {inverse}, so t ≡ {inverse} · {difference} ≡ {t}"
        return f"{divided if self.gcd > 1 else 'The'} {solved}."

    def blocks(self) -> Iterator[Block]:
        return said(self, working=INVERSE(self.m, self.n))


class Joined(Sentence):
    repeats = _JOINING
    residue: int
    modulus: int
    t: Unlisted[int]
    before: Unlisted[tuple[int, int]]

    def says(self) -> str:
        a, m, t, x = map(number, (*self.before, self.t, self.residue))
        return f"So x = {a} + {m} · {t} = {x}, and the two are joined in {_congruence(self.residue, self.modulus)}."


CrtStep: TypeAlias = FirstCongruence | Substituted | Clash | Solved | Joined


class Solution(Answer):
    value: int
    modulus: int

    def says(self) -> str:
        return f"The solutions are {_congruence(self.value, self.modulus)}."


class NoSolution(Answer):
    gcd: int
    a: Unlisted[int]
    m: Unlisted[int]
    b: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        pair = f"{_congruence(self.a, self.m)} and {_congruence(self.b, self.n)}"
        return f"There is no solution, as {pair} disagree modulo {number(self.gcd)}."
