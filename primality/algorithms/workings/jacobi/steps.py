from typing import ClassVar, TypeAlias

from primality.core.generators import Step
from primality.core.markup import named, number
from primality.core.records import Small


class Rule(Step):
    """After it, the symbol is sign · (a/n)."""

    repeats = ("the rules",)
    name: ClassVar[str]
    sign: Small
    a: int
    n: int

    @property
    def symbol(self) -> str:
        return f"{'−' if self.sign < 0 else ''}({number(self.a)}/{number(self.n)})"

    def why(self) -> str:
        raise NotImplementedError

    def says(self) -> str:
        return f"{self.why()}, which leaves {self.symbol}."


class Reduce(Rule):
    name = "reduce"
    a: int
    before: int

    def why(self) -> str:
        return f"Reduce {named(self.before, 'the top')} modulo {named(self.n, 'the bottom')}"


class Twos(Rule):
    name = "twos"
    twos: Small
    factor: Small

    def why(self) -> str:
        if self.twos % 2 == 0:
            return f"Take out 2^{{{self.twos}}}, which is a square"
        taken, bottom = "2" if self.twos == 1 else f"2^{{{self.twos}}}", named(self.n, "the bottom")
        return f"Take out {taken}: {bottom} is {self.n % 8} modulo 8, so 2 gives {number(self.factor)}"


class Reciprocity(Rule):
    name = "reciprocity"
    factor: Small

    def why(self) -> str:
        if self.factor < 0:
            return "Reciprocity turns the symbol over: both numbers are 3 modulo 4, so the sign changes"
        one = named(self.n, "the top") if self.n % 4 == 1 else named(self.a, "the bottom")
        return f"Reciprocity turns the symbol over: {one} is 1 modulo 4, so the sign stays"


class LastSymbol(Step):
    value: int
    a: int
    n: int

    def says(self) -> str:
        end = f"({number(self.a)}/{number(self.n)}) = {abs(self.value)}"
        if self.value == 0:
            return f"{end}, because the two numbers share the factor {number(self.n)}."
        return f"{end}, which leaves {number(self.value)}."


JacobiStep: TypeAlias = Rule | LastSymbol
