from typing import Annotated, TypeAlias

from primality.algorithms.testing.special.proth.steps import BaseStep
from primality.core.generators import Ask, Step
from primality.core.records import Small


class FermatNumber(Step):
    index: Annotated[Small, Ask("k, where $n = 2^{2^{k}} + 1")]

    def says(self) -> str:
        name = f"F_{{{self.index}}} = 2^{{{2**self.index}}} + 1"
        return f"n is the Fermat number {name}, so one power decides, of a base with symbol −1, such as 3."


PepinStep: TypeAlias = FermatNumber | BaseStep
