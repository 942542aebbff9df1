"""The forms that an answer can have. A form knows the right answer, reads a guess, and judges it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import ClassVar, Generic, TypeVar

from primality.arithmetic.integers import split_power
from primality.asking.spelling import Powers, products, says_none, whole_number
from primality.core.errors import InputError
from primality.core.markup import factorisation, number

G = TypeVar("G", bound=Hashable)


class Form(ABC, Generic[G]):
    """Its guesses are of the type G. An `InputError` means that a guess costs no try, and says why."""

    tries: ClassVar[int] = 2

    @property
    @abstractmethod
    def answer(self) -> str:
        """Typed, it is right."""

    @property
    def shown(self) -> str:
        """The answer as a student reads it."""
        return self.answer

    @property
    def numbers(self) -> Sequence[int]:
        """Those that the answer puts on the screen."""
        return ()

    @property
    def values(self) -> list[str]:
        """The answer as data, for a fingerprint."""
        return [f"{k:x}" for k in self.numbers]

    @abstractmethod
    def read(self, text: str) -> G:
        """Two spellings of one guess are read as equal."""

    @abstractmethod
    def is_right(self, guess: G) -> bool: ...

    def is_given_away_by(self, k: int) -> bool:
        """Whether someone who sees k has seen an answer."""
        return False

    def hint(self, guess: G) -> str | None:
        """For a wrong guess, if the form alone can tell what went wrong."""
        return None

    def instruction(self, verb: str) -> str:
        """How to give it. The verb is "type" or "write"."""
        return ""


@dataclass(frozen=True)
class Whole(Form[int | None]):
    """One whole number. Its value is None if no number fits the question."""

    value: int | None
    modulus: int | None = None
    """The one that an answer may name."""
    _: KW_ONLY
    may_be_none: bool = False

    @property
    def answer(self) -> str:
        return "none" if self.value is None else number(self.value)

    @property
    def numbers(self) -> Sequence[int]:
        return () if self.value is None else (self.value,)

    def read(self, text: str) -> int | None:
        if self.may_be_none and says_none(text):
            return None
        if (given := whole_number(text, self.modulus)) is None:
            raise InputError(f"Type one whole number, worked out to the end{', or the word none' * self.may_be_none}.")
        return given

    def is_right(self, guess: int | None) -> bool:
        return guess == self.value

    def is_same(self, a: int, b: int) -> bool:
        return a == b

    def is_given_away_by(self, k: int) -> bool:
        return self.value is not None and abs(k) == abs(self.value)

    def hint(self, guess: int | None) -> str | None:
        if guess is None:
            return "There is an answer here. Look again at what would rule one out."
        return "Put your answer back into the question, and see whether it fits." if self.value is None else None

    def instruction(self, verb: str) -> str:
        return f"If there is none, {verb} none." * self.may_be_none


@dataclass(frozen=True)
class Residue(Whole):
    """Any residue between −n and n counts, so −1 and n − 1 are both right."""

    modulus: int

    def read(self, text: str) -> int | None:
        if (given := super().read(text)) is None:
            return None
        if abs(given) >= self.modulus and given != self.value:
            raise InputError(f"Reduce it modulo {number(self.modulus)}.")
        return given % self.modulus

    def is_right(self, guess: int | None) -> bool:
        return guess == (self.value and self.value % self.modulus)

    def is_same(self, a: int, b: int) -> bool:
        return (a - b) % self.modulus == 0

    def is_given_away_by(self, k: int) -> bool:
        return abs(k) < self.modulus and (self.is_right(k % self.modulus) or self.is_right(abs(k)))


@dataclass(frozen=True, kw_only=True)
class Least(Whole):
    """The least of several solutions. Another one is true, but unfinished."""

    solves: Callable[[int], bool]

    def is_right(self, guess: int | None) -> bool:
        if guess is not None and guess != self.value and self.solves(guess):
            raise InputError("That is a solution. Give the least one that is not negative.")
        return guess == self.value

    def is_given_away_by(self, k: int) -> bool:
        return super().is_given_away_by(k) or (abs(k) < (self.modulus or 0) and self.solves(k))


@dataclass(frozen=True, kw_only=True)
class AnyOfClass(Whole):
    """Any number that differs from the value by a multiple of the period."""

    period: int

    def is_right(self, guess: int | None) -> bool:
        difference = (guess or 0) - (self.value or 0)
        return difference % self.period == 0 if self.period else not difference

    def is_given_away_by(self, k: int) -> bool:
        return self.is_right(k) or self.is_right(-k)


@dataclass(frozen=True)
class Sign(Whole):
    """1, −1 or 0. It has one try, because a second could hardly miss."""

    tries = 1

    def read(self, text: str) -> int | None:
        given = super().read(text)
        if self.modulus and self.modulus > 2 and given == self.modulus - 1:
            return -1
        if given not in (-1, 0, 1):
            raise InputError("The answer here is 1, −1 or 0.")
        return given


@dataclass(frozen=True)
class Divisor(Form[tuple[Powers, ...] | None]):
    """A proper factor of n, alone or in a split. Its value is the one that a method finds, if it finds one."""

    value: int | None
    n: int

    @property
    def answer(self) -> str:
        return "none" if self.value is None else number(self.value)

    @property
    def numbers(self) -> Sequence[int]:
        return () if self.value is None else (self.value,)

    def read(self, text: str) -> tuple[Powers, ...] | None:
        if says_none(text):
            return None
        if not (readings := products(text, self.n)):
            raise InputError("Type a whole number, worked out to the end, or the word none.")
        return tuple(readings)

    def fits(self, d: int) -> bool:
        return 1 < d < self.n and self.n % d == 0

    def _all_fit(self, powers: Powers) -> bool:
        return all(self.fits(d) and 0 < k <= split_power(self.n, d)[0] for d, k in powers)

    def is_right(self, guess: tuple[Powers, ...] | None) -> bool:
        if guess is None or self.value is None:
            return guess is None and self.value is None
        return any(map(self._all_fit, guess))

    def is_given_away_by(self, k: int) -> bool:
        return self.value is not None and self.fits(abs(k))

    def hint(self, guess: tuple[Powers, ...] | None) -> str:
        if guess is None:
            return "The method does find one here. Go on until it ends."
        if all(1 < d < self.n and self.n % d == 0 for d, _ in guess[0]):
            return "That does divide n, but is it what this method arrives at?"
        return f"A factor here divides {number(self.n)}, and is neither 1 nor that number."

    def instruction(self, verb: str) -> str:
        return f"If it finds none, {verb} none."


class Root(Divisor):
    """A number of which n is a higher power."""

    def fits(self, d: int) -> bool:
        return super().fits(d) and split_power(self.n, d)[1] == 1


@dataclass(frozen=True)
class Primes(Form[tuple[Powers, ...]]):
    """The whole factorisation of n, in any order."""

    n: int
    primes: dict[int, int]

    @property
    def answer(self) -> str:
        return factorisation(self.primes.items())

    @property
    def numbers(self) -> Sequence[int]:
        return [*self.primes, *self.primes.values()]

    def read(self, text: str) -> tuple[Powers, ...]:
        if not (readings := products(text, self.n)):
            raise InputError(self.instruction("type"))
        return tuple(tuple(sorted(power for power in powers if power[0] != 1)) for powers in readings)

    def _multiply_to_n(self, powers: Powers) -> bool:
        rest = self.n
        for p, k in powers:
            if p < 2 or not 0 <= k <= split_power(rest, p)[0]:
                return False
            rest //= p**k
        return rest == 1

    def is_right(self, guess: tuple[Powers, ...]) -> bool:
        true = [[p for p, k in powers if k and p not in self.primes] for powers in guess if self._multiply_to_n(powers)]
        if true and all(true):
            raise InputError(f"That is true, but {number(true[0][0])} is not a prime. Split it further.")
        return bool(true)

    def hint(self, guess: tuple[Powers, ...]) -> str:
        if strangers := [p for p, _ in guess[0] if p == 0 or self.n % p]:
            return f"{number(strangers[0])} does not divide {number(self.n)}."
        return f"Multiply your factors together: they should give {number(self.n)}. One may be needed more than once."

    def instruction(self, verb: str) -> str:
        """It has letters, because an example with numbers would be some exercise's answer."""
        return f"{verb.capitalize()} the primes with * between them, in the form p^k * q * r."
