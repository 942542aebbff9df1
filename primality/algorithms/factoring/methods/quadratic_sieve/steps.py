from typing import TypeAlias

from primality.algorithms.factoring.advanced.sieving.steps import ManyPolynomialsStep
from primality.algorithms.factoring.methods.steps import Failure
from primality.core.generators import Step
from primality.core.markup import counted, factorisation, number
from primality.core.records import Small

_LISTED = 8
_SEARCH = "the search"


def written(exponents: dict[int, int]) -> str:
    """A product of primes, and perhaps of −1."""
    product = factorisation(list(exponents.items())[: 2 * _LISTED]).replace("−1^", "(−1)^")
    return product + " · …" * (len(exponents) > 2 * _LISTED)


class RootsFound(Step):
    repeats = ("the factor base",)
    prime: int
    residue: int
    roots: list[int]
    n: int

    def says(self) -> str:
        p = self.prime
        if not self.roots:
            return f"n ≡ {self.residue} (mod {p}), which is no square, so {p} divides no x^{{2}} − n and is left out."
        roots = " or ".join(map(str, self.roots))
        return (
            f"n ≡ {self.residue} (mod {p}), so {p} divides x^{{2}} − n whenever x ≡ {roots} (mod {p}), "
            "and it joins the factor base, the list of primes to divide by."
        )


class PrimeDivides(Step):
    prime: int

    def says(self) -> str:
        return f"The prime {self.prime} divides n itself, so there is no need to sieve."


class ValuesListed(Step):
    first: int
    last: int

    def says(self) -> str:
        return f"The sieve starts with the values x^{{2}} − n for x from {number(self.first)} to {number(self.last)}."


class PrimeSieved(Step):
    repeats = ("the sieving",)
    prime: int
    first: int
    nearest: int
    left: list[int]
    n: int

    def says(self) -> str:
        p = self.prime
        if self.nearest >= self.first + len(self.left):
            return (
                f"{p} divides none of these values, since the first that it divides is at x = {number(self.nearest)}."
            )
        return f"{p} is divided out of every value that it divides, and the first is at x = {number(self.nearest)}."


class StretchSieved(Step):
    repeats = (_SEARCH,)
    first: int
    last: int
    count: Small

    def says(self) -> str:
        stretch = f"For x from {number(self.first)} to {number(self.last)}"
        return f"{stretch}, dividing by the factor base brings {counted(self.count, 'value')} down to 1."


class Relation(Step):
    repeats = ("these relations", _SEARCH)
    x: int
    value: int
    exponents: dict[int, int]
    odd: Small

    def says(self) -> str:
        relation = f"{number(self.x)}^{{2}} − n = {number(self.value)} = {written(self.exponents)}"
        odd = counted(self.odd, "odd exponent")
        return f"{relation} needs only the factor base, so it is kept and called a relation; it has {odd}."


class Dependency(Step):
    xs: list[int]
    total: dict[int, int]

    def says(self) -> str:
        if len(self.xs) == 1:
            return f"The value for x = {number(self.xs[0])} is a square by itself: it is {written(self.total)}."
        if len(self.xs) > _LISTED:
            return f"The values of {len(self.xs):,} relations multiply to a square, since every exponent is then even."
        xs = f"{', '.join(map(number, self.xs[:-1]))} and {number(self.xs[-1])}"
        return f"The values for x = {xs} multiply to {written(self.total)}, a square since every exponent is even."


class Congruence(Step):
    X: int
    Y: int
    d: int
    n: int

    def says(self) -> str:
        x, y = number(self.X), number(self.Y)
        meaning = "which is a factor" if 1 < self.d < self.n else "so another product that is a square is needed"
        return f"{x}^{{2}} ≡ {y}^{{2}} (mod n), and gcd({x} − {y}, n) = {number(self.d)}, {meaning}."


class IsPower(Failure):
    root: int
    power: Small

    def says(self) -> str:
        return (
            f"The sieve is not for a perfect power such as {number(self.root)}^{{{self.power}}}, because two squares "
            "cannot split the power of an odd prime: use the method for perfect powers."
        )


class TooFewRelations(Failure):
    count: Small

    def says(self) -> str:
        return (
            f"The interval gave {counted(self.count, 'relation')}, too few to make a square: "
            "widen the interval, or add primes to the factor base."
        )


class OnlyTrivial(Failure):
    def says(self) -> str:
        return "Every square product gave X ≡ ±Y, which splits nothing: widen the interval, or use more primes."


BaseStep: TypeAlias = RootsFound | PrimeDivides
SievingStep: TypeAlias = ValuesListed | PrimeSieved | StretchSieved
SieveStep: TypeAlias = BaseStep | SievingStep | Relation | Dependency | Congruence | ManyPolynomialsStep
