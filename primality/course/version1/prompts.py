"""A question as version 1 had it, and how a stored guess at it is judged."""

import re
from dataclasses import dataclass

from primality.asking.script import Prompt
from primality.core.digits import MAX_DIGITS, from_decimal
from primality.core.errors import InputError
from primality.reading.literals import normalise

CALCULATOR_BELOW = 10**13
_NONE = ("none", "no", "no solution", "no inverse", "fails", "it fails")

_LABEL = re.compile(r"^(?:[a-z](?:_?\d+)?)?\s*[=≡]\s*|\s*\(?\s*mod\s*(?:n|\d+)\s*\)?\.?$|\.$", re.IGNORECASE)


def tidy(guess: str) -> str:
    """Each run of white space becomes one character. That changes no reading, and keeps the patterns quick."""
    if len(guess) > MAX_DIGITS + 1:
        raise InputError("That is too long for an answer.")

    def squeezed(text: str) -> str:
        return re.sub(r"\s{2,}", lambda run: "\t" if run[0].strip(" ") else " ", text)

    return squeezed(normalise(guess))


@dataclass(frozen=True)
class Asked:
    text: str
    """It follows "What is"."""
    value: int | None
    modulus: int | None = None
    rule: str = ""
    kind: str = ""
    """The same for questions that ask for the same sort of thing."""
    fair: bool = True
    """It can be worked out with a calculator. Otherwise its value is given."""
    may_be_none: bool = False
    like: Prompt | None = None
    """The same question as data, for its hints and for reading a new guess. It has no say in a stored one."""

    def read(self, guess: str) -> int | None:
        """Raises if it is no answer at all, which costs no try."""
        if self.may_be_none and guess.strip(" .").lower() in _NONE:
            return None
        text = _LABEL.sub("", tidy(guess.replace("≡", "="))).replace(" ", "")
        if self.modulus and text.lower() == "n-1":
            text = "-1"
        if not re.fullmatch(r"[+-]?(\d+|\d{1,3}(,\d{3}){1,9})", text):
            raise InputError("Type one whole number, worked out to the end.")
        given = from_decimal(text.replace(",", ""))
        if self.modulus and abs(given) >= self.modulus and given != self.value:
            raise InputError("Reduce it.")
        return given

    def accepts(self, guess: str) -> bool:
        given = self.read(guess)
        if given is None or self.value is None or not self.modulus:
            return given == self.value
        return (given - self.value) % self.modulus == 0
