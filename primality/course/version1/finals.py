"""How a stored guess at an exercise's last questions is judged. Their words are those of today's exercise."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from primality.algorithms.catalogue import TESTS
from primality.algorithms.exercise import Replay
from primality.algorithms.factoring.entry import FACTOR_ID, FactoringMethod
from primality.algorithms.factoring.methods.steps import Split
from primality.arithmetic.integers import split_power
from primality.core.digits import from_decimal
from primality.core.errors import InputError
from primality.core.verdict import Verdict
from primality.course.version1.prompts import Asked, tidy

_WITH_NO_STEPS = (Verdict.NOT_PRIME, Verdict.NOT_APPLICABLE)
_MAY_HAVE_NONE = ("inverse", "crt", "sqrtmod", "primroot", "expression")


@dataclass(frozen=True, kw_only=True)
class _WhichVerdict(Asked):
    verdict: Verdict
    choices: Sequence[Verdict]

    def accepts(self, guess: str) -> bool:
        if guess not in self.choices:
            raise InputError("Choose a verdict.")
        return guess == self.verdict


@dataclass(frozen=True, kw_only=True)
class _AnyFactor(Asked):
    n: int
    root: bool

    def accepts(self, guess: str) -> bool:
        d = self.read(guess)
        if d is None or self.value is None:
            return d == self.value
        return 1 < d < self.n and (split_power(self.n, d)[1] == 1 if self.root else self.n % d == 0)


@dataclass(frozen=True, kw_only=True)
class _AllPrimes(Asked):
    primes: dict[int, int]

    def accepts(self, guess: str) -> bool:
        text = re.sub(r"\s*(?:\^|\*\*)\s*[({]?(\d+)[)}]?", r"^\1", tidy(guess).rpartition("=")[2].strip(" ."))
        given: dict[int, int] = {}
        for piece in re.split(r"[\s,;*·×x.]+", text):
            if not (power := re.fullmatch(r"(\d+)(?:\^(\d{1,4}))?", piece)):
                raise InputError("Type the primes with * between them.")
            p = from_decimal(power[1])
            given[p] = given.get(p, 0) + int(power[2] or 1)
        return given == (self.primes or {1: 1})


@dataclass(frozen=True, kw_only=True)
class _Coefficient(Asked):
    period: int

    def accepts(self, guess: str) -> bool:
        difference = (self.read(guess) or 0) - (self.value or 0)
        return difference % self.period == 0 if self.period else not difference


def finals(replay: Replay) -> list[Asked]:
    name, numbers, ending = replay.algorithm.id, replay.numbers, replay.ending
    if name in TESTS:
        choices = [*replay.algorithm.verdicts, *(_WITH_NO_STEPS if ending.verdict in _WITH_NO_STEPS else ())]
        return [_WhichVerdict("", None, verdict=ending.verdict, choices=choices)]
    if name == FACTOR_ID:
        return [_AllPrimes("", None, primes=ending.primes)]
    if isinstance(replay.algorithm, FactoringMethod):
        factor = ending.factor if isinstance(ending, Split) else None
        return [_AnyFactor("", factor, may_be_none=True, n=replay.n, root=name.endswith("perfect-power"))]
    if name == "bezout":
        period = abs(numbers[1]) // ending.value if ending.value else 1
        return [Asked("", ending.value), _Coefficient("", ending.x, period=period)]
    modulus = numbers[-1] if name in ("power", "inverse", "factorial") and len(numbers) > 1 else None
    return [Asked("", ending.value, modulus, may_be_none=name in _MAY_HAVE_NONE or ending.value is None)]
