from typing import TypeAlias

from primality.algorithms.testing.steps import PerfectPower, PerfectPowerCheck
from primality.core.generators import Step
from primality.core.markup import named, number


class RootTried(Step):
    repeats = ("the roots",)
    exponent: int
    root: int
    exact: bool

    def says(self) -> str:
        outcome = "is n" if self.exact else "is not n"
        return (
            f"For the prime exponent {self.exponent}, the root to try is {number(self.root)}, "
            f"and {named(self.root, 'b')}^{{{self.exponent}}} {outcome}."
        )


RootStep: TypeAlias = RootTried | PerfectPower | PerfectPowerCheck
