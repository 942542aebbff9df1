from typing import TypeAlias

from primality.core.generators import Step
from primality.core.markup import factorisation, named, number
from primality.core.records import Unlisted


class Units(Step):
    phi: int
    in_phi: dict[int, int]
    in_n: dict[int, int]
    n: int

    def says(self) -> str:
        n = named(self.n, "n")
        count = f"φ({n}) = {number(self.phi)} = {factorisation(self.in_phi.items())}"
        return (
            f"The order, the first exponent that gives 1, divides {count}, "
            f"which counts the numbers up to {n} that share no factor with it."
        )


class OrderLine(Step):
    """residue = a^exponent, where the exponent is the order so far with this prime taken out."""

    repeats = ("the primes",)
    prime: int
    exponent: int
    residue: int
    a: Unlisted[int]
    n: Unlisted[int]

    def says(self) -> str:
        q, k = number(self.prime), named(self.exponent, "k")
        outcome = f"the order divides {k}" if self.residue == 1 else f"the order needs this {q}"
        return f"With one {q} taken out, {named(self.a, 'a')}^{{{k}}} ≡ {number(self.residue)}, so {outcome}."


class OrderFound(Step):
    order: int
    a: int
    n: int

    def says(self) -> str:
        return f"No further prime can be taken out, so the order is {number(self.order)}."


OrderStep: TypeAlias = Units | OrderLine | OrderFound
