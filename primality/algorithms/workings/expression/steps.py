from typing import Any

from primality.algorithms.workings.board import Answer, Line, Sentence
from primality.core.markup import number, operand
from primality.core.records import Unlisted
from primality.reading.functions import MOD, NAMES, Function, Node, Tree, Value, nodes
from primality.reading.logic import FURTHER
from primality.reading.notation import shown, written
from primality.reports.blocks import Cell

_LONGEST_QUESTION = 300
_ITEMS_IN_THE_ANSWER = 1000
_ON_PRIMES = [FURTHER[name] for name in ("isprime", "iscarmichael", "factors", "divisors")]
_HEADING = "The arithmetic", ["Part", "Value"]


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
        return _HEADING

    def cells(self) -> list[Cell]:
        return [self.question, f"{number(self.value)}, as {self.division}" if self.division else self.value]


class Decided(Line):
    """A part with a condition, a list or a decimal in it."""

    repeats = Computed.repeats
    value: Any
    question: str

    def says(self) -> str:
        return _equation(self.question, self.value)

    def heading(self) -> tuple[str, list[str]]:
        return _HEADING

    def cells(self) -> list[Cell]:
        return [self.question, shown(self.value)]


def _equation(question: str, value: Value) -> str:
    sign = "is" if isinstance(value, bool) else "≈" if isinstance(value, float) else "="
    return f"{question} {sign} {shown(value, _ITEMS_IN_THE_ANSWER)}."


def is_computed(function: Function, operands: list[Any]) -> bool:
    return function in NAMES and all(isinstance(each, int) for each in operands)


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
    value: Any
    sentence: Unlisted[str]

    def says(self) -> str:
        return self.sentence


def value_is(value: Value, tree: Tree, has_large_numbers: bool) -> ValueIs:
    if isinstance(tree, Node) and len(question := written(tree)) <= _LONGEST_QUESTION and question != shown(value):
        sentence = _equation(question, value)
    else:
        sentence = f"The value is {shown(value, _ITEMS_IN_THE_ANSWER)}."
    if has_large_numbers and any(node.function in _ON_PRIMES for node in nodes(tree)):
        sentence += " Above 2^{64}, a probable prime was taken for a prime."
    return ValueIs([*value] if isinstance(value, tuple) else value, sentence)
