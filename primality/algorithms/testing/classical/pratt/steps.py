from typing import TypeAlias

from primality.algorithms.testing.classical.lucas.steps import Generator, LucasStep
from primality.algorithms.testing.endings import Certified
from primality.core.generators import Step
from primality.core.markup import counted, number
from primality.core.records import Inline, Record


class Branch(Step):
    n: int

    def says(self) -> str:
        return f"Next, the factor {number(self.n)} needs a proof of its own, so it takes the place of n."


class TreeComplete(Step):
    count: int

    def says(self) -> str:
        return f"The tree has {counted(self.count, 'prime')}, each with a generator, and ends at 2, so n is prime."


PrattStep: TypeAlias = LucasStep | Branch | TreeComplete


class Node(Record):
    prime: int
    found: Inline[Generator]


class HasTree(Certified):
    tree: list[Node]
