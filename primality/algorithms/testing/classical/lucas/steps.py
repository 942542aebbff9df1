from typing import TypeAlias

from primality.algorithms.testing.classical.n_minus_one.steps import CommonStep, DoesNotServe, OrderCheck, PrimePower
from primality.algorithms.testing.endings import Certified
from primality.core.generators import Step
from primality.core.markup import named, number
from primality.core.records import Inline, Record


class GeneratorFound(Step):
    n: int
    base: int

    def says(self) -> str:
        return (
            f"None of the smaller powers is 1, so {number(self.base)} has order {named(self.n - 1, 'n − 1')} "
            f"modulo {named(self.n, 'n')}, which is possible only for a prime."
        )


class NoGenerator(DoesNotServe):
    @property
    def why(self) -> str:
        exponent = (self.n - 1) // self.primes[0]
        name = named(exponent, f"(n−1)/{number(self.primes[0])}")
        return f"{named(self.base, 'a')}^{{{name}}} ≡ 1 already, so its order divides {name}"

    def says(self) -> str:
        return f"{number(self.base)} does not generate modulo {named(self.n, 'n')}: {self.why}, and is less than n − 1."


LucasStep: TypeAlias = CommonStep | OrderCheck | GeneratorFound


class Generator(Record):
    generator: int
    factors: list[PrimePower]

    @property
    def primes(self) -> tuple[int, ...]:
        return tuple(factor.prime for factor in self.factors)


class HasGenerator(Certified):
    found: Inline[Generator]
