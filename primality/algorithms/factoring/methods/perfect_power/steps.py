from typing import TypeAlias

from primality.algorithms.factoring.methods.perfect_power.floats import Float
from primality.algorithms.factoring.methods.steps import Failure
from primality.core.generators import Step
from primality.core.markup import counted, named, number
from primality.core.records import Small

_EXPONENTS = "the exponents"


def decimal(r: Float) -> str:
    """To three places.

    >>> decimal(Float(25, -3))
    '3.125'
    """
    whole, thousandths = divmod((r * Float(1000)).nearest(), 1000)
    return f"{number(whole)}.{thousandths:03}"


class Reciprocal(Step):
    f: Small
    y: Float
    n: int

    def says(self) -> str:
        bits = f"{named(self.n, 'n')} has f = {self.f} bits, so an exponent must be below {self.f}"
        return f"{bits}, and the roots are found from y = {number(self.y.m)}/2^{{{-self.y.e}}}, which is about 1/n."


class ExponentTried(Step):
    repeats = ("this exponent", _EXPONENTS)
    p: Small
    f: Small
    b: Small

    def says(self) -> str:
        return f"For the exponent p = {self.p}, the root n^{{1/{self.p}}} is needed to b = {self.b} bits."


class Approximation(Step):
    repeats = ExponentTried.repeats
    bits: Small
    z: Float


class Halved(Approximation):
    def says(self) -> str:
        way = "Halving the interval that holds the root" if self.bits > 1 else "The middle between two powers of 2"
        return f"{way} gives {decimal(self.z)}, which is good to {counted(self.bits, 'bit')}."


class Improved(Approximation):
    def says(self) -> str:
        return f"A step of Newton's method gives {decimal(self.z)}, which is good to {self.bits} bits."


class Rounded(Step):
    repeats = ExponentTried.repeats
    r: Float
    x: int
    close: bool

    def says(self) -> str:
        if self.close:
            return f"{decimal(self.r)} is within 1/4 of x = {number(self.x)}, so that could be the exact root."
        return f"{decimal(self.r)} is 1/4 or more from every whole number, so the exact root is not whole."


class Compared(Step):
    repeats = ExponentTried.repeats
    x: int
    p: Small
    bits: Small
    sign: Small
    n: int

    def says(self) -> str:
        power = f"{number(self.x)}^{{{self.p}}}"
        if self.sign == 0:
            return f"{power} agrees with n in all {self.bits} bits, so n is a perfect power."
        side = "less" if self.sign > 0 else "more"
        return f"Working to {counted(self.bits, 'bit')} shows that {power} is {side} than n."


class NoPower(Failure):
    f: Small

    def says(self) -> str:
        return f"No prime exponent below {self.f} fits, so this number is no perfect power: try another method."


RootsStep: TypeAlias = Reciprocal | ExponentTried | Halved | Improved | Rounded | Compared
