"""A value in a report can carry the question that it answers, whose working is computed only when asked for."""

from typing import NewType

Question = NewType("Question", str)
"""The id of an algorithm and its numbers, as a line that can go to the page and come back."""


def question(algorithm: str, *numbers: int) -> Question:
    return Question(" ".join([algorithm, *(f"{number:x}" for number in numbers)]))


def parts_of(line: Question) -> tuple[str, list[int]]:
    """
    >>> parts_of(question("power", -2, 35, 561))
    ('power', [-2, 35, 561])
    """
    algorithm, *numbers = line.split()
    return algorithm, [int(number, 16) for number in numbers]
