from primality.algorithms.workings.board import Answer, Line, Sentence
from primality.core.markup import number, operand
from primality.core.records import Unlisted
from primality.reading.functions import MOD, NAMES, Function, Node, Tree
from primality.reading.notation import written
from primality.reports.blocks import Cell

_LONGEST_QUESTION = 300


class AlreadyANumber(Sentence):
    value: int

    def says(self) -> str:
        return f"{number(self.value)} is a number already, so there is nothing to work out."


class Computed(Line):
    repeats = ("the arithmetic",)
    value: int
    question: str
    largest: Unlisted[int]
    """Of its operands, so that a student is asked only what can be done by hand."""
    division: Unlisted[str]
    name: Unlisted[str]
    numbers: Unlisted[list[int]]

    def says(self) -> str:
        return f"{self.question} = {number(self.value)}{f', as {self.division}' * bool(self.division)}."

    def heading(self) -> tuple[str, list[str]]:
        return "The arithmetic", ["Part", "Value"]

    def cells(self) -> list[Cell]:
        return [self.question, f"{number(self.value)}, as {self.division}" if self.division else self.value]


def part_of(function: Function, numbers: list[int]) -> tuple[str, int, str, str, list[int]]:
    """The fields of `Computed` that follow its value."""
    division = ""
    if function is MOD and not 0 <= numbers[0] < numbers[1]:
        a, n = numbers
        quotient, rest = divmod(a, n)
        division = f"{number(a)} = {operand(quotient)} · {number(n)} + {number(rest)}"
    return written(Node(function, *numbers)), max(map(abs, numbers)), division, NAMES[function], numbers


class NoValueError(Exception):
    def __init__(self, why: str) -> None:
        self.why = why


class ValueIs(Answer):
    sentence: Unlisted[str]

    def says(self) -> str:
        return self.sentence


def value_is(value: int, tree: Tree) -> ValueIs:
    if isinstance(tree, Node) and len(question := written(tree)) <= _LONGEST_QUESTION:
        return ValueIs(value, f"{question} = {number(value)}.")
    return ValueIs(value, f"The value is {number(value)}.")
