from typing import TypeAlias

from primality.core.generators import Step
from primality.core.markup import counted, product_of_two
from primality.core.records import Unlisted


class Window(Step):
    start: int
    first: int
    n: int

    def says(self) -> str:
        before = f"; those before, from {self.start:,} on, are sieved but not shown" if self.start < self.first else ""
        return f"The numbers from {self.first:,} to {self.n:,} are written down, and none is crossed out yet{before}."


class Segment(Step):
    repeats = ("the counting",)
    first: int
    last: int
    count: int

    def says(self) -> str:
        return f"From {self.first:,} to {self.last:,}, the sieve leaves and counts {counted(self.count, 'prime')}."


class CrossedOut(Step):
    repeats = ("the crossing out",)
    p: int
    multiples: Unlisted[list[int]]
    count: int

    def says(self) -> str:
        start = f"from {self.p}^{{2}} = {self.p**2:,} on"
        smaller = ", as the smaller ones have a smaller prime factor" if self.p > 2 else ""
        gone = counted(self.count, "more number" if self.p > 2 else "number")
        return f"{self.p} is prime, so its multiples are crossed out {start}{smaller}: that removes {gone}."


class Survivors(Step):
    count: int
    root: int

    def says(self) -> str:
        return (
            f"Every prime up to {self.root:,}, which is √n rounded down, has had its turn, and each composite here "
            f"has a factor that small, so what is left standing is prime: {counted(self.count, 'number')}."
        )


class LastNumber(Step):
    n: int
    factor: int | None

    def says(self) -> str:
        if self.factor:
            return f"n itself was crossed out by {self.factor}, so {product_of_two(self.n, self.factor)} is composite."
        return "n itself is left standing, so it is prime."


SieveStep: TypeAlias = Window | Segment | CrossedOut | Survivors | LastNumber
