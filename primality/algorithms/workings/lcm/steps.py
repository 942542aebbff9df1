from primality.algorithms.workings.board import Answer, Sentence
from primality.core.markup import number
from primality.core.records import Unlisted


class OverTheGcd(Sentence):
    value: int
    gcd: int
    a: Unlisted[int]
    b: Unlisted[int]

    def says(self) -> str:
        if self.value == 0:
            return "The only multiple of 0 is 0."
        a, b, g, value = map(number, (abs(self.a), abs(self.b), self.gcd, self.value))
        return f"The product, divided by the gcd, is {a} · {b}/{g} = {value}."


class LeastMultiple(Answer):
    value: int
    a: Unlisted[int]
    b: Unlisted[int]

    def says(self) -> str:
        return f"lcm({number(self.a)}, {number(self.b)}) = {number(self.value)}."
