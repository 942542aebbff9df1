"""A test's verdict as an answer."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from primality.arithmetic.probable import is_probable_prime
from primality.asking.forms import Form
from primality.asking.script import Prompt
from primality.core.errors import InputError
from primality.core.verdict import Verdict
from primality.reading.literals import normalise


def in_words(verdict: Verdict) -> str:
    return verdict.replace("-if-erh", " if the ERH holds").replace("-", " ")


@dataclass(frozen=True)
class Choice(Form[tuple[Verdict, Any]]):
    """It has one try. With a `reason`, that value must be right too, and is typed after the verdict and a space."""

    tries = 1

    verdict: Verdict
    choices: Sequence[Verdict]
    n: int
    reason: Prompt | None = None

    @property
    def answer(self) -> str:
        return f"{self.verdict} {self.reason.form.answer}" if self.reason else self.verdict.value

    @property
    def shown(self) -> str:
        return in_words(self.verdict) + (f", with the value {self.reason.form.shown}" if self.reason else "")

    @property
    def values(self) -> list[str]:
        return [self.verdict.value, *([self.reason.key, *self.reason.form.values] if self.reason else ())]

    def read(self, text: str) -> tuple[Verdict, Any]:
        word, _, value = text.strip().partition(" ")
        verdict = normalise(word).lower().strip(".,")
        if verdict not in self.choices:
            raise InputError(f"Choose one of these: {'; '.join(map(in_words, self.choices))}.")
        if self.reason and not value.strip():
            raise InputError("Give the value first, and then choose the verdict.")
        return Verdict(verdict), self.reason and self.reason.form.read(value)

    def is_right(self, guess: tuple[Verdict, Any]) -> bool:
        return (not self.reason or self.reason.form.is_right(guess[1])) and guess[0] is self.verdict

    def hint(self, guess: tuple[Verdict, Any]) -> str:
        chosen, right = guess[0], self.verdict
        if chosen is right:
            return "Your verdict is right, but your value is not."
        if chosen is Verdict.COMPOSITE:
            if self.n.bit_length() < 1000 and not is_probable_prime(self.n):
                return (
                    "n may well have factors, but a test can say “composite” only if one of its own checks has failed."
                )
            return "A test says “composite” only if one of its checks has failed. Did one?"
        if right is Verdict.COMPOSITE:
            return "Compare the last values with what every prime gives. One check that fails is a proof."
        if chosen is Verdict.UNDECIDED:
            return "“Undecided” is for a test that could not make its checks. Did this one make them?"
        if right in (Verdict.UNDECIDED, Verdict.NOT_APPLICABLE, Verdict.NOT_PRIME):
            return "Look at what the test needs before it can say anything. Is all of that there?"
        return (
            "Think of what passing this test is worth. Could a composite pass it too? Does its proof assume anything?"
        )
