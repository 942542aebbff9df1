from math import factorial
from typing import TypeAlias

from primality.algorithms.factoring.methods.polynomial import Polynomial
from primality.algorithms.factoring.methods.steps import Failure, Round, meaning_of
from primality.core.generators import Step
from primality.core.markup import number
from primality.core.records import Small

_WRITTEN_OUT = 8


def multiple(m: int, k: int) -> str:
    """The name of the point m · (k − 1)! · P."""
    if k <= _WRITTEN_OUT:
        return f"{m * factorial(k - 1)}P" if (m, k) != (1, 2) else "P"
    return f"{k}!P" if m == k else f"{k - 1}!P" if m == 1 else f"{m} · {k - 1}!P"


class CurveChosen(Step):
    repeats = ("the curves",)
    a: int
    b: int
    point: tuple[int, int]
    bound: int
    d: int
    n: int

    @property
    def equation(self) -> str:
        return f"y^{{2}} = {Polynomial(((3, 1), (1, self.a), (0, self.b)))}"

    def says(self) -> str:
        if self.d > 1:
            shared = f"gcd(4a^{{3}} + 27b^{{2}}, n) = {number(self.d)}"
            return f"The curve {self.equation} has {shared}, {meaning_of(self.d, self.n)}."
        x, y = map(number, self.point)
        return f"On the curve {self.equation}, the point P = ({x}, {y}) is multiplied by 2, then by 3, and so on."


class Addition(Round):
    """It leads to the point m · (k − 1)! · P, along a line whose slope is rise/run."""

    repeats = ("this curve", "the curves")
    k: Small
    m: Small
    rise: int
    run: int

    @property
    def sum(self) -> str:
        m, k = self.m, self.k
        return " + ".join(multiple(each, k) for each in ((m - 1, 1) if m % 2 else (m // 2, m // 2)))


class Added(Addition):
    x1: int
    y1: int
    x2: int
    slope: int
    x: int
    y: int
    n: int

    def says(self) -> str:
        slope = f"{number(self.rise)}/{number(self.run)} ≡ {number(self.slope)} (mod n)"
        point = f"{multiple(self.m, self.k)} = ({number(self.x)}, {number(self.y)})"
        return f"The {'line' if self.m % 2 else 'tangent'} for {self.sum} has the slope {slope}, which gives {point}."


class NoInverse(Addition):
    d: int
    n: int

    def says(self) -> str:
        run = number(self.run)
        shared = f"gcd({run}, n) = {number(self.d)}, {meaning_of(self.d, self.n)}"
        return f"The slope for {self.sum} divides by {run}, and that has no inverse: {shared}."


class FastCurves(Step):
    repeats = ("the curves",)
    count: Small
    bound: Small
    factor: int | None

    def says(self) -> str:
        curves = f"{self.count} faster curves, with the bound {self.bound:,} and one larger prime allowed"
        return f"Of {curves}, " + (
            f"one gives the factor {number(self.factor)}." if self.factor else "none gives a factor."
        )


class SingularCurve(Failure):
    def says(self) -> str:
        return "The curve is singular modulo n, which means that it has a point with no tangent: try another curve."


class PointAtInfinity(Failure):
    def says(self) -> str:
        return (
            "The gcd is n itself, because the division failed modulo every factor at once: try another curve or point."
        )


class PointSurvived(Failure):
    bound: int

    def says(self) -> str:
        return f"Every division up to {number(self.bound)}!P was possible: raise the bound, or try another curve."


class EveryCurveFailed(Failure):
    curves: Small

    def says(self) -> str:
        return f"None of {self.curves:,} curves gave a factor: give a larger bound, or try another method."


CurveStep: TypeAlias = CurveChosen | Added | NoInverse | FastCurves
