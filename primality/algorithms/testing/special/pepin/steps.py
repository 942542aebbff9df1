from typing import TypeAlias

from primality.algorithms.testing.special.proth.steps import BaseStep
from primality.core.generators import Step
from primality.core.records import Small


class FermatNumber(Step):
    index: Small

    def says(self) -> str:
        return (
            f"n is the Fermat number F_{{{self.index}}} = 2^{{{2**self.index}}} + 1, so it is prime exactly when "
            "Euler's power a^{(n−1)/2} is −1 modulo n, for a base a such as 3, whose Jacobi symbol (a/n) is −1."
        )


PepinStep: TypeAlias = FermatNumber | BaseStep
