from typing import TypeAlias

from primality.algorithms.factoring.methods.steps import Failure, Round
from primality.core.generators import Step
from primality.core.markup import named, number


class FirstSquare(Step):
    a: int
    n: int

    def says(self) -> str:
        return f"The search starts at a = {number(self.a)}, the least a whose square is at least {named(self.n, 'n')}."


class SquareTried(Round):
    repeats = ("the search",)
    a: int
    excess: int
    square: bool
    n: int

    def says(self) -> str:
        meaning = "which is a square" if self.square else "which is no square"
        return f"{number(self.a)}^{{2}} − {named(self.n, 'n')} = {number(self.excess)}, {meaning}."


class DifferenceOfSquares(Step):
    a: int
    excess: int
    b: int
    factor: int

    def says(self) -> str:
        a, b = number(self.a), number(self.b)
        return f"n = {a}^{{2}} − {b}^{{2}} = ({a} − {b})({a} + {b}), which gives the factor {number(self.factor)}."


class EvenNumber(Failure):
    def says(self) -> str:
        return "Fermat's method is for odd numbers, and this one is even: divide out the factors 2 first."


SquaresStep: TypeAlias = FirstSquare | SquareTried | DifferenceOfSquares
