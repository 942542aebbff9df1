"""What a student is asked before a step is shown. It follows from the step's type alone."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, fields
from string import Template
from typing import Any, get_args

from primality.core.digits import from_decimal
from primality.core.errors import InputError
from primality.core.generators import Ask, Step
from primality.core.markup import operand
from primality.reading.literals import normalise
from primality.reports.blocks import Block
from primality.reports.question import Question

HAND_SIZED_BELOW = 10**7


@dataclass(frozen=True)
class Prompt:
    text: str
    value: int
    modulus: int | None

    def is_answered_by(self, guess: str) -> bool:
        """Any residue between −n and n counts, so −1 and n − 1 are both right. Raises if it is no answer at all."""
        text = normalise(guess).replace(" ", "")
        if self.modulus and text.lower() == "n-1":
            text = "-1"
        if not re.fullmatch(r"[+-]?(\d{1,40}|\d{1,3}(,\d{3}){1,9})", text):
            raise InputError("Type a whole number, worked out to the end.")
        given = from_decimal(text.replace(",", ""))
        if not self.modulus:
            return given == self.value
        if abs(given) >= self.modulus:
            raise InputError(f"Reduce it modulo {self.modulus}.")
        return (given - self.value) % self.modulus == 0


def prompts_for(step: Step, n: int) -> list[Prompt]:
    """One for each field that is annotated with `Ask`, if the numbers are of a size for pen and paper."""
    values: dict[str, Any] = {"n": n, **vars(step)}
    if any(isinstance(value, int) and abs(value) >= HAND_SIZED_BELOW for value in (n, *values.values())):
        return []
    words = {name: operand(value) if isinstance(value, int) else value for name, value in values.items()}
    return [
        Prompt(Template(ask.what).substitute(words), values[field.name], values["n"] if ask.residue else None)
        for field in fields(step)
        for ask in get_args(field.type)
        if isinstance(ask, Ask) and not ask.unless(step)
    ]


def _new_pieces(value: Any) -> Iterator[dict[str, Any]]:
    if isinstance(value, dict) and value.get("new") and "working" in value:
        yield value
    for part in value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else ():
        yield from _new_pieces(part)


def working_for(blocks: list[Block], index: int) -> Question | None:
    """The working of the index-th value that a step has added to the report, if it has one."""
    pieces = list(_new_pieces(blocks))
    question: Question | None = pieces[index]["working"] if index < len(pieces) else None
    return question
