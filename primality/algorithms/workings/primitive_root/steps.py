from collections.abc import Iterator
from typing import TypeAlias

from primality.algorithms.workings.board import Answer, Line, Sentence, key_if
from primality.algorithms.workings.order import ORDER
from primality.algorithms.workings.parts import PrimePowers
from primality.algorithms.workings.power import POWER
from primality.core.markup import counted, factorisation, named, number
from primality.core.records import Small, Unlisted
from primality.reports.blocks import Block, Cell, table, worked
from primality.reports.report import said


class UnitCount(Sentence):
    phi: int
    primes: Unlisted[dict[int, int]]
    n: Unlisted[int]

    def says(self) -> str:
        split = f" = {factorisation(self.primes.items())}" if sum(self.primes.values()) > 1 else ""
        n = named(self.n, "n")
        return (
            f"The units are the numbers up to {n} that share no factor with it, "
            f"and their number is φ({n}) = {number(self.phi)}{split}."
        )


class NotCyclic(Sentence):
    n: Unlisted[int]

    def says(self) -> str:
        forms = "1, 2, 4, the powers of an odd prime and twice those"
        return f"Gauss showed that only {forms} have a primitive root, and {named(self.n, 'n')} is none of these."


class Candidate(Line):
    repeats = ("the search",)
    g: int
    prime: int
    exponent: int
    residue: int
    n: Unlisted[int]

    def says(self) -> str:
        power = f"{self.g}^{{{named(self.exponent, 'φ(n)/q')}}} ≡ {number(self.residue)}"
        outcome = f"so {self.g} is no primitive root" if self.residue == 1 else "which is not 1"
        return f"For g = {self.g} and q = {number(self.prime)}, {power}, {outcome}."

    def heading(self) -> tuple[str, list[str]]:
        caption = "Try each unit g, with each prime q in φ(n), until no power is 1"
        return caption, ["g", "q", "k = φ(n)/q", f"g^{{k}} mod {named(self.n, 'n')}", "So"]

    def cells(self) -> list[Cell]:
        residue = worked(self.residue, POWER(self.g, self.exponent, self.n))
        return [self.g, self.prime, self.exponent, residue, "not this g" * (self.residue == 1)]


class Generates(Sentence):
    g: int
    phi: Unlisted[int]

    def says(self) -> str:
        if self.phi == 1:
            return f"The only unit is {self.g}, so it is the primitive root."
        return (
            f"No power of {self.g} in the table is 1, so its powers give all {number(self.phi)} units before they "
            "repeat, which makes it a primitive root."
        )


class EveryOrder(Sentence):
    units: list[int]
    orders: list[Small]
    n: Unlisted[int]

    def says(self) -> str:
        count, largest = len(self.units), max(self.orders)
        if largest < count:
            return f"There are {count:,} units, but none has an order above {largest:,}."
        return f"In all, {counted(self.orders.count(count), 'unit')} of the {count:,} can serve as a primitive root."

    def blocks(self) -> Iterator[Block]:
        pairs = zip(self.units, self.orders, strict=True)
        rows: list[list[Cell]] = [[a, worked(key_if(k == len(self.units), k), ORDER(a, self.n))] for a, k in pairs]
        yield table("The order of every unit a: the least k above 0 with a^{k} ≡ 1", ["a", "Order"], rows, shown=40)
        yield from said(self)


GeneratorStep: TypeAlias = PrimePowers | UnitCount | NotCyclic | Candidate | Generates | EveryOrder


class PrimitiveRoot(Answer):
    value: int
    n: Unlisted[int]

    def says(self) -> str:
        return f"The least primitive root modulo {number(self.n)} is {self.value}."


class NoPrimitiveRoot(Answer):
    n: Unlisted[int]

    def says(self) -> str:
        forms = "1, 2, 4, a power of an odd prime, or twice such a power"
        return f"There is no primitive root modulo {number(self.n)}, as that is not {forms}."
