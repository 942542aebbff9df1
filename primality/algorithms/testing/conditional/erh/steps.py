from typing import TypeAlias

from primality.algorithms.testing.endings import Ending
from primality.core.generators import Step
from primality.core.records import Unlisted
from primality.core.verdict import Verdict


class BachBound(Step):
    bound: int

    def says(self) -> str:
        return (
            "If the unproved Extended Riemann Hypothesis (ERH) is true, the bases below both n and 2 ln² n are enough "
            f"to expose any composite: here those are 2 to {self.bound:,}."
        )


class BoundReached(Step):
    bound: int
    needs_minus_one: Unlisted[bool] = False

    def says(self) -> str:
        also = ", and at least one has given −1" * self.needs_minus_one
        return f"Every base up to {self.bound:,} has passed{also}, which no composite allows if the ERH is true."


ErhStep: TypeAlias = BachBound | BoundReached


class PrimeIfErh(Ending):
    bound: int

    @property
    def verdict(self) -> Verdict:
        return Verdict.PRIME_IF_ERH

    def because(self, test: str) -> str:
        return f"every base up to {self.bound:,} passed"
