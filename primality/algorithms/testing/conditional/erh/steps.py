from typing import Annotated, TypeAlias

from primality.algorithms.testing.endings import Ending
from primality.core.generators import Ask, Step
from primality.core.verdict import Verdict


class BachBound(Step):
    bound: Annotated[int, Ask("the largest whole number below both $n and 2 ln² $n")]

    def says(self) -> str:
        return f"If the ERH holds, a composite has a witness below min(n, 2 ln² n): the bases are 2 to {self.bound:,}."


class BoundReached(Step):
    bound: int

    def says(self) -> str:
        return f"Every base up to {self.bound:,} has passed, which under the ERH no composite can do."


ErhStep: TypeAlias = BachBound | BoundReached


class PrimeIfErh(Ending):
    bound: int

    @property
    def verdict(self) -> Verdict:
        return Verdict.PRIME_IF_ERH

    def because(self, test: str) -> str:
        return f"every base up to {self.bound:,} passed"
