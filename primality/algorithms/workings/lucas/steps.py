from primality.core.generators import Step
from primality.core.markup import named, number, operand
from primality.core.records import Record, Small


class LucasLine(Step):
    repeats = ("the bits",)
    bit: Small
    index: int
    u: int
    v: int
    q_power: int

    @property
    def terms(self) -> str:
        k = named(self.index, "k")
        return f"U_{{{k}}} ≡ {number(self.u)} and V_{{{k}}} ≡ {number(self.v)}"


class IndexDoubled(LucasLine):
    def says(self) -> str:
        return f"For the next bit the index is doubled, which gives {self.terms}."


class IndexPlusOne(LucasLine):
    def says(self) -> str:
        return f"The bit is 1, so 1 is added to the index, which gives {self.terms}."


class Terms(Record):
    u: int
    v: int


class NextTerm(Step):
    s: int
    quotient: int
    value: int
    n: int

    def says(self) -> str:
        division = f"{operand(self.quotient)} · {number(self.n)} + {number(self.value)}"
        return f"{operand(self.s)}^{{2}} − 2 = {number(self.s**2 - 2)} = {division}."
