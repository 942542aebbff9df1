"""The lines of an exercise. Each is data, and its words are filled in from that data.

Which questions are asked, under which keys, and for which marks depends on the data alone. So any wording can change.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from hashlib import sha256
from typing import Any, TypeAlias

from primality.asking.forms import Form
from primality.core.digits import to_decimal
from primality.core.markup import factorisation, number, operand
from primality.reports.question import Question

CALCULATOR_BELOW = 10**13
_LONGEST_KEY = 80

Operand: TypeAlias = int | Sequence[int] | dict[int, int] | str
"""A number, a list, or primes with their exponents. A string is only wording, and no part of the data."""
Hint: TypeAlias = Callable[[int], str] | str
"""For a wrong number. A function can tell one mistake from another."""


def _numbers(operands: Mapping[str, Operand]) -> Iterator[int]:
    for value in operands.values():
        if isinstance(value, int):
            yield value
        elif isinstance(value, dict):
            yield from (each for power in value.items() for each in power)
        elif not isinstance(value, str):
            yield from value


def _filled(template: str, operands: Mapping[str, Operand]) -> str:
    """
    >>> _filled("$a^{$e} − $b for Q = $b", {"a": -2, "e": 35, "b": -1})
    '(−2)^{35} − (−1) for Q = −1'
    """

    def words(found: re.Match[str]) -> str:
        value = operands[found[1]]
        if isinstance(value, int):
            in_brackets = template.endswith(("+ ", "− ", "· "), 0, found.start()) or template.startswith(
                "^", found.end()
            )
            return operand(value) if in_brackets else number(value)
        if isinstance(value, dict):
            return factorisation(value.items())
        return value if isinstance(value, str) else ", ".join(map(number, value))

    return re.sub(r"\$([A-Za-z][A-Za-z0-9]*)", words, template)


class Fact:
    """Something that the student is told. It leaves the conclusion to them."""

    def __init__(self, template: str, /, **operands: Operand) -> None:
        self.template, self.operands = template, operands

    @property
    def text(self) -> str:
        return _filled(self.template, self.operands)

    @property
    def numbers(self) -> list[int]:
        return list(_numbers(self.operands))


@dataclass(frozen=True)
class Prompt:
    """A value that the student can be asked for. If it is not asked for, it is given."""

    name: str
    """What it computes. Hand-ins store it in the key, so a released name must stay."""
    operands: Mapping[str, Operand]
    """All that its value depends on."""
    form: Form[Any]
    template: str
    """It follows "What is", and names the operands as in $n."""
    hint: Hint = ""
    rule: str = ""
    """What one needs to know, beyond the lines before it."""
    working: Question | None = None
    by_hand: bool = True
    also: Mapping[str, Operand] = field(default_factory=dict)
    """Further numbers that its words may show."""

    @property
    def key(self) -> str:
        """Such as power(2,35,561). Operands that are too long for a key are hashed."""
        numbers = list(_numbers(self.operands))
        if sum(k.bit_length() + 4 for k in numbers) <= 3 * _LONGEST_KEY:
            return f"{self.name}({','.join(map(to_decimal, numbers))})"
        return f"{self.name}(#{sha256(','.join(f'{k:x}' for k in numbers).encode()).hexdigest()[:16]})"

    @property
    def text(self) -> str:
        return _filled(self.template, {**self.operands, **self.also})

    @property
    def stated(self) -> list[int]:
        """The numbers that are on the screen while it is asked."""
        return [*_numbers(self.operands), *_numbers(self.also)]

    @property
    def numbers(self) -> list[int]:
        return [*self.stated, *self.form.numbers]

    @property
    def is_fair(self) -> bool:
        """It can be worked out with a calculator."""
        return self.by_hand and all(abs(k) < CALCULATOR_BELOW for k in self.numbers)

    def guidance(self, verb: str) -> str:
        """What stands under the question. The verb is "type" or "write"."""
        return f"{self.rule} {self.form.instruction(verb)}".strip()

    def worded(self, template: str, /, **also: Operand) -> "Prompt":
        """The same question in other words."""
        return replace(self, template=template, also=also)


Line: TypeAlias = Fact | Prompt
