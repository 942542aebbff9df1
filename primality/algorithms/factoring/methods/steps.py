"""The steps that are the same for every method."""

from primality.algorithms.entry import BY_HAND_BELOW
from primality.arithmetic.probable import PROVEN_BELOW
from primality.core.generators import Step
from primality.core.markup import factorisation, named, number
from primality.core.records import Small


class Round(Step):
    """One time round a method's loop. Of a long loop only some are shown."""

    i: Small


def meaning_of(d: int, n: int) -> str:
    """Of a gcd with n."""
    return "so the search goes on" if d == 1 else "which is n itself" if d == n else "which is a factor"


class Failure(Step):
    """The method ends without a factor. The sentence says why, and what to change."""


class Split(Step):
    number: int
    factor: int
    power: Small
    rest: int

    def says(self) -> str:
        pieces = [(self.factor, self.power), *[(self.rest, 1)] * (self.rest > 1)]
        return f"So {named(self.number, 'n')} = {factorisation(pieces)}."


class NextPiece(Step):
    number: int

    def says(self) -> str:
        return f"The piece {number(self.number)} is composite, so the method starts again with it as n."


class PrimePiece(Step):
    prime: int

    @property
    def what(self) -> str:
        kind = "prime" if self.prime < PROVEN_BELOW else "a probable prime"
        return kind + ", by the Baillie-PSW test" * (self.prime >= BY_HAND_BELOW)

    def says(self) -> str:
        return f"The piece {number(self.prime)} is {self.what}, so it is not split further."


class NothingToSplit(PrimePiece):
    def says(self) -> str:
        return f"{named(self.prime, 'n')} is {self.what}, so the method has nothing to split."
