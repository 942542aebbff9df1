from collections.abc import Iterator
from typing import TypeAlias

from primality.algorithms.workings.board import Answer, Line, Sentence
from primality.algorithms.workings.parts import PrimePowers
from primality.algorithms.workings.power import POWER
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.markup import counted, factorisation, named, number
from primality.core.records import Small, Unlisted
from primality.reports.blocks import Block, Cell
from primality.reports.report import said

_MOST_ROOTS = 100_000
_MOST_BITS = 8_000_000
_LISTED = 16


def within_limit(count: int, n: int) -> None:
    if count > _MOST_ROOTS or count * n.bit_length() > _MOST_BITS:
        raise InputError(f"There would be at least {abbreviated(count, 20)} square roots, which is too many to list.")


def _listed(roots: list[int]) -> str:
    *others, last = [*map(number, roots[:_LISTED]), *[f"{len(roots) - _LISTED:,} more"] * (len(roots) > _LISTED)]
    return f"{', '.join(others)} and {last}" if others else last


class DividesIt(Sentence):
    v: Small
    unit: int
    prime: int
    k: Unlisted[int]

    def says(self) -> str:
        p, modulus = number(self.prime), factorisation([(self.prime, self.k)])
        half = factorisation([(self.prime, max(1, self.v // 2))])
        if self.unit == 0:
            return f"Modulo {modulus} the number is 0, and x^{{2}} is 0 exactly when {half} divides x."
        split = f"Modulo {modulus} the number is {factorisation([(self.prime, self.v)])} · {number(self.unit)}"
        if self.v % 2:
            return f"{split}, but a square has {p} to an even power."
        rest = factorisation([(self.prime, self.k - self.v)])
        return f"{split}, so a root is {half} times a root of {number(self.unit)} modulo {rest}."


class CriterionOfEuler(Sentence):
    symbol: Small
    a: int
    n: int

    def says(self) -> str:
        a, p = named(self.a, "a"), named(self.n, "p")
        power = f"{a}^{{{named(self.n // 2, '(p−1)/2')}}} ≡ {number(self.symbol)} (mod {p})"
        return f"{power}, so by Euler's criterion {a} is {'a' if self.symbol == 1 else 'no'} square modulo {p}."

    def blocks(self) -> Iterator[Block]:
        return said(self, working=POWER(self.a, self.n // 2, self.n))


class FirstGuess(Sentence):
    x: int
    t: int
    exponent: int
    a: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        a = named(self.a, "a")
        power = f"{a}^{{(d+1)/2}} = {a}^{{{named(self.exponent, 'e')}}} ≡ {number(self.x)}"
        outcome = f"whose square is {a} times the error t = {number(self.t)}" if self.t > 1 else "which is a root"
        return f"With d the odd part of {named(self.n, 'p')} − 1, the first guess is x = {power}, {outcome}."

    def blocks(self) -> Iterator[Block]:
        return said(self, working=POWER(self.a, self.exponent, self.n))


class Correction(Line):
    repeats = ("the corrections",)
    b: int
    x: int
    t: int
    z: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        left = "so x is a root" if self.t == 1 else "which is fewer squarings away from 1"
        b, x, t = map(number, (self.b, self.x, self.t))
        return f"Multiplying by b = {b} gives x = {x} and the error t = {t}, {left}."

    def heading(self) -> tuple[str, list[str]]:
        source = f"Each b is a power of {self.z}, which is no square modulo {named(self.n, 'p')}"
        return f"{source}. It multiplies x, and b^{{2}} multiplies the error t", ["b", "x", "t"]

    def cells(self) -> list[Cell]:
        return [self.b, self.x, self.t]


class OddSquare(Sentence):
    residue: int
    a: Unlisted[int]
    n: int

    def says(self) -> str:
        a, m = named(self.a, "a"), self.n
        if self.residue == 1:
            return f"{a} ≡ 1 (mod {m}), so x = 1 is a root modulo {m}."
        return f"{a} ≡ {self.residue} (mod {m}), but the square of every odd number is 1 modulo {m}."


class Lifted(Line):
    repeats = ("the lifting",)
    x: int
    before: Unlisted[int]
    a: Unlisted[int]
    modulus: int
    prime: Unlisted[int]

    def says(self) -> str:
        return f"The root {number(self.before)} is lifted to {number(self.x)}, a root modulo {number(self.modulus)}."

    def heading(self) -> tuple[str, list[str]]:
        rule = "Keep x, or add a quarter of the new modulus" if self.prime == 2 else "Take (x^{2} − a)/(2x) off x"
        return f"Lifting to higher powers of {named(self.prime, 'p')}. {rule}", ["Modulus", "a", "Root x"]

    def cells(self) -> list[Cell]:
        return [self.modulus, self.a, self.x]


class RootsModulo(Sentence):
    roots: Unlisted[list[int]]
    count: Small
    a: Unlisted[int]
    modulus: int

    def says(self) -> str:
        roots = "the only root is" if self.count == 1 else "the roots are"
        return f"So modulo {number(self.modulus)} {roots} {_listed(sorted(self.roots))}."


class RootsJoined(Sentence):
    roots: Unlisted[list[int]]
    count: Small
    one: int
    other: int

    def says(self) -> str:
        one, other = number(self.one), number(self.other)
        joins = f"The Chinese remainder theorem joins each root modulo {one} with each modulo {other}"
        return f"{joins}, which gives {counted(self.count, 'root')}: {_listed(self.roots)}."


RootStep: TypeAlias = (
    PrimePowers
    | DividesIt
    | CriterionOfEuler
    | FirstGuess
    | Correction
    | OddSquare
    | Lifted
    | RootsModulo
    | RootsJoined
)


class Roots(Answer):
    value: int
    values: list[int]
    a: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        what = f"of {number(self.a)} modulo {number(self.n)}"
        roots = f"only square root {what} is" if len(self.values) == 1 else f"square roots {what} are"
        return f"The {roots} {_listed(self.values)}."


class NoRoot(Answer):
    values: list[int]
    modulus: int
    """A prime power in n, modulo which there is none."""
    a: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        why = f", as it has none modulo {number(self.modulus)}" if self.modulus < self.n else ""
        return f"{number(self.a)} has no square root modulo {number(self.n)}{why}."
