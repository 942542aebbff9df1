"""The key to one part, for one student's values. It reads a guess, and finds its fault."""

import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Collection, Hashable
from math import ceil, log10, prod
from typing import Any

from primality.asking.script import Prompt
from primality.asking.spelling import products, says_none, whole_number
from primality.asking.verdicts import Choice, in_words
from primality.core.digits import digit_count, to_decimal
from primality.core.errors import InputError
from primality.core.generators import Quiet, done
from primality.course.questions.failing import Fault, first_fault
from primality.course.questions.formulas import Formula, Values, formula_of, value_for
from primality.course.questions.prose import span
from primality.course.questions.question import Part, at
from primality.messages import Offered
from primality.reading import functions as f
from primality.reading.evaluation import Evaluation, TooMuchWorkError, kind_of
from primality.reading.expression import parse
from primality.reading.functions import Items, Node, Value, nodes
from primality.reading.literals import normalise
from primality.reading.logic import as_list
from primality.reading.notation import shown

_LONGEST_FIND = 1000
_LONGEST_LIST = 1000


class UnreducedError(InputError):
    """The guess is congruent to the answer."""


class Key(ABC):
    """An `InputError` from `read` or `fault` means that the guess costs no try, and says why."""

    answer: str
    """Typed, it is right."""
    values: tuple[Value, ...] = ()
    """What the answer gives to the part's names."""
    labels: tuple[str, ...] = ("",)
    """One for each field."""
    choices: tuple[Offered, ...] = ()
    instruction = ""

    @property
    def shown(self) -> str:
        return self.answer.replace("-", "−")

    @abstractmethod
    def read(self, text: str) -> Quiet[Hashable]: ...

    @abstractmethod
    def fault(self, guess: Any) -> Quiet[Fault | None]: ...

    def values_of(self, guess: Any) -> tuple[Value, ...]:
        return (guess,)


class Number(Key):
    def __init__(self, value: int, modulus: int | None) -> None:
        self.value, self.modulus = value, modulus
        self.answer, self.values = to_decimal(value), (value,)

    def read(self, text: str) -> Quiet[int]:
        """A modulus after it is let be, since that may be the teacher's secret."""
        bare = re.sub(r"(?i)\(\s*mod(?:ulo)?\b[^()]*(?:\([^()]*\))?\)\s*\Z", "", text[: 2 * len(self.answer) + 500])
        if (given := whole_number(bare)) is None:
            raise InputError("Type one whole number, worked out to the end.")
        return done(given)

    def fault(self, guess: int) -> Quiet[Fault | None]:
        if guess != self.value and self.modulus and (guess - self.value) % self.modulus == 0:
            raise UnreducedError("That is congruent to the answer. Give the least such number that is not negative.")
        return done(None if guess == self.value else Fault())


class Numbers(Key):
    """In any order. A product such as 2^2 * 3 stands for its factors."""

    instruction = "Give the numbers in any order, with commas between them. If there are none, the answer is none."

    def __init__(self, items: tuple[int, ...]) -> None:
        self.items = Counter(items)
        self.answer, self.values = ", ".join(map(to_decimal, items)) or "none", (items,)

    def read(self, text: str) -> Quiet[tuple[Items, ...]]:
        if says_none(text) or re.fullmatch(r"\s*(?:\[\s*\]|\{\s*\}|∅)\s*", text):
            return done(((),))
        whole = prod(self.items.elements()) if self.items.total() < 100 else 0
        readings = [each for each in products(text, whole) if all(0 < k <= 100 for _, k in each)]
        if not readings:
            raise InputError("Type whole numbers, with commas between them.")
        return done(tuple(dict.fromkeys(tuple(sorted(p for p, k in each for _ in range(k))) for each in readings)))

    def _counted(self, reading: Items) -> Counter[Value]:
        """Repeats matter only if the answer has some."""
        return Counter(reading if max(self.items.values(), default=1) > 1 else {*reading})

    def fault(self, guess: tuple[Items, ...]) -> Quiet[Fault | None]:
        wanted = Counter[Value](self.items)
        if wanted in map(self._counted, guess):
            return done(None)
        is_part = any(not self._counted(each) - wanted for each in guess)
        return done(Fault("Some are missing." if is_part else "At least one of those does not belong."))

    def values_of(self, guess: tuple[Items, ...]) -> tuple[Value, ...]:
        return (max(guess, key=len),)


class Decimal(Key):
    def __init__(self, value: float, within: float, tolerance: str) -> None:
        self.value, self.within = value, within
        places = max(0, ceil(1 - log10(within))) if within else 10
        self.answer, self.values = f"{value:.{places}f}", (value,)
        self.instruction = f"Give a decimal. It may be out by {tolerance}."

    def read(self, text: str) -> Quiet[float]:
        """A comma that could group thousands does so, unless it follows a 0."""
        bare = re.sub(r"\A(?:.*[=≈]|about)|\s", "", normalise(text[:200]))
        bare = bare.replace(",", "" if re.match(r"-?[1-9]\d{0,2}(,\d{3})+(?!\d)", bare) else ".")
        decimal = r"(-?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?)"
        found = re.fullmatch(rf"{decimal}(?:/{decimal}|\*10\^\(?(-?\d\d?)\)?|(%))?\.?", bare)
        if not found or not float(found[2] or 1):
            raise InputError("Type one decimal, such as 0.75, or a fraction, such as 3/4.")
        return done(float(found[1]) / float(found[2] or 1) * 10.0 ** int(found[3] or (-2 if found[4] else 0)))

    def fault(self, guess: float) -> Quiet[Fault | None]:
        """A float is not exact, and the edge of the tolerance must count."""
        error = abs(guess - self.value) - 1e-10 * max(abs(self.value), self.within)
        return done(
            None if error <= self.within else Fault("That is close, but not close enough." * (error < 3 * self.within))
        )


class Chosen(Key):
    labels = ()

    def __init__(self, right: str, choices: list[Offered], value: Value) -> None:
        self.answer, self.choices, self.values = right, tuple(choices), (value,)

    def read(self, text: str) -> Quiet[str]:
        if text.strip() not in (each["value"] for each in self.choices):
            raise InputError("Choose one of the answers.")
        return done(text.strip())

    def fault(self, guess: str) -> Quiet[Fault | None]:
        return done(None if guess == self.answer else Fault())

    def values_of(self, guess: str) -> tuple[Value, ...]:
        return (int(guess) if guess.isdigit() else guess == "yes",)


class Found(Key):
    """Any numbers that meet a condition. Each may be written with + − × and powers."""

    def __init__(self, part: Part, example: tuple[int, ...], given: Values, public: Collection[str]) -> None:
        self.accept, self.given, self.public = part.formulas["accept"], given, public
        self.labels, self.values, self.answer = part.names, example, ", ".join(map(to_decimal, example))

    @property
    def shown(self) -> str:
        return ", ".join(f"{name} = {shown(value)}" for name, value in zip(self.labels, self.values, strict=True))

    def read(self, text: str) -> Quiet[tuple[int, ...]]:
        pieces = [text] if len(self.labels) == 1 else re.split(";" if ";" in text else r",\s", text)
        if len(pieces) != len(self.labels) or not all(piece.strip() for piece in pieces):
            raise InputError(f"Give a number for each of {', '.join(self.labels)}.")
        found = []
        for name, piece in zip(self.labels, pieces, strict=True):
            try:
                tree = parse(piece[: 3 * _LONGEST_FIND]).tree
                if any(node.function not in (f.PLUS, f.MINUS, f.TIMES, f.NEGATE, f.RAISE) for node in nodes(tree)):
                    raise InputError("It is not worked out.")
                found.append((yield from Evaluation().number(tree)))
            except InputError:
                raise InputError(f"For {name}, type one whole number, or a product such as 7*13.") from None
            if digit_count(found[-1]) > _LONGEST_FIND:
                raise InputError(f"{name} can have at most {_LONGEST_FIND:,} digits.")
        return tuple(found)

    def fault(self, guess: tuple[int, ...]) -> Quiet[Fault | None]:
        values = {**self.given, **dict(zip(self.labels, guess, strict=True))}
        try:
            return (yield from first_fault(self.accept.tree, values, self.labels, self.public))
        except TooMuchWorkError:
            raise InputError("That is too large to check here. Look for a smaller one.") from None

    def values_of(self, guess: tuple[int, ...]) -> tuple[Value, ...]:
        return guess


class Final(Key):
    """The final question of a built-in exercise, where nothing before it may be shown."""

    def __init__(self, prompt: Prompt) -> None:
        self.form = form = prompt.form
        self.answer, self.instruction = form.answer, prompt.guidance("type")
        if isinstance(form, Choice):
            self.choices = tuple(
                {"value": each.value, "label": [span(in_words(each).capitalize())]} for each in form.choices
            )
            self.labels = ("The value that decides",) * bool(form.reason)
            self.instruction = f"{form.reason.text} {form.reason.rule}".strip() if form.reason else ""

    @property
    def shown(self) -> str:
        return self.form.shown

    def read(self, text: str) -> Quiet[Hashable]:
        return done(self.form.read(text))

    def fault(self, guess: Any) -> Quiet[Fault | None]:
        return done(None if self.form.is_right(guess) else Fault())


def _modulus(answer: Formula, values: Values) -> Quiet[int | None]:
    """If the answer is a remainder."""
    tree = answer.tree
    if not isinstance(tree, Node) or tree.function not in (f.MOD, f.POWER_MOD, f.FUNCTIONS["inverse"]):
        return None
    modulus = yield from value_for(formula_of(tree.operands[-1]), values)
    return modulus if isinstance(modulus, int) else None


def _whole_numbers(value: Value) -> tuple[int, ...]:
    items = tuple(each for each in as_list(value) if type(each) is int)
    if len(items) != len(as_list(value)) or len(items) > _LONGEST_LIST:
        raise InputError(f"A list here can have up to {_LONGEST_LIST:,} whole numbers, and nothing else.")
    return items


def _decimal(part: Part, value: Value, values: Values) -> Quiet[Key]:
    if isinstance(value, tuple | bool):
        raise InputError(f"With a tolerance, the answer is a number, and this is {kind_of(value)}.")
    with at(part.index, "within"):
        within = yield from value_for(part.formulas["within"], values, decimals=True)
        if isinstance(within, tuple) or within < 0:
            raise InputError("The tolerance is a number that is not negative, such as 0.05 or 1%.")
    if max(abs(value), within) > 1e300:
        raise InputError("This is too large for a decimal.")
    if part.fields["within"].endswith("%"):
        return Decimal(value, abs(value) * within / 100, f"{shown(within)}%")
    return Decimal(value, within, shown(within))


def _find(part: Part, values: Values, public: Collection[str]) -> Quiet[Key]:
    with at(part.index, "example"):
        try:
            example = _whole_numbers((yield from value_for(part.formulas["example"], values)))
        except InputError as error:
            if "example" in part.fields:
                raise
            raise InputError(f"Give an example for the key, because a search for one failed. {error}") from None
        if len(example) != len(part.names):
            raise InputError(
                f"The example needs one number for each of {', '.join(part.names)}, and has {len(example)}."
            )
    return Found(part, example, values, public)


def key_for(part: Part, values: Values, public: Collection[str]) -> Quiet[Key]:
    if part.kind == "find":
        return (yield from _find(part, values, public))
    with at(part.index, "answer"):
        formula = part.formulas["answer"]
        value = yield from value_for(formula, values, decimals="within" in part.formulas)
        if "within" in part.formulas:
            return (yield from _decimal(part, value, values))
        if part.kind == "choices":
            if type(value) is not int or not 1 <= value <= len(part.choices):
                raise InputError(
                    f"The answer is the number of a choice, from 1 to {len(part.choices)}, and not {shown(value)}."
                )
            choices: list[Offered] = []
            for i, choice in enumerate(part.choices, 1):
                choices.append({"value": str(i), "label": (yield from choice.filled(values))})
            return Chosen(str(value), choices, value)
        if isinstance(value, bool):
            words: list[Offered] = [{"value": word, "label": [span(word.title())]} for word in ("yes", "no")]
            return Chosen("yes" if value else "no", words, value)
        if isinstance(value, float):
            raise InputError("This is a decimal, so say how far out an answer may be, as in within = 0.05.")
        return (
            Numbers(_whole_numbers(value))
            if isinstance(value, tuple)
            else Number(value, (yield from _modulus(formula, values)))
        )
