"""Whole numbers and expressions as people type them. The parser is our own; nothing is evaluated."""

import operator
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from primality.core.digits import MAX_DIGITS, digit_count
from primality.core.errors import InputError, quoted, refuse_private_key
from primality.reading.functions import FUNCTIONS, INDEXED, divide, multiply, power, product_up_to, remainder
from primality.reading.hexadecimal import hexadecimal_number
from primality.reading.literals import LITERAL, TOO_LARGE, literal_value, normalise

MAX_NESTING = 100
_MAX_CHARACTERS = 5 * MAX_DIGITS
_MAX_TOKENS = 10_000
_MAX_TOTAL_BITS = 8_000_000

_TOKEN = re.compile(
    rf"\s*+(0[xX][0-9a-fA-F_]++(?:\s*\n\s*[0-9a-fA-F]++)*+|0[bB][01_]++|{LITERAL}|[MFR]_?(?=[0-9(])|!!"
    r"|x(?![a-z])|\\?[^\W\d_]++(?:_[^\W\d_]++)*+|\S)"
)
_OPENSSL = re.compile(r"[0-9a-fA-F]{2}(?::\s*+[0-9a-fA-F]{2}){2,}+:?")
_INDEXED = re.compile("[MFR]_?")


@dataclass(frozen=True)
class Offer:
    """Another way to read what was typed: as this `number`, or without one, as a list."""

    label: str
    number: str | None


class MistypedError(InputError):
    def __init__(self, message: str, offer: Offer) -> None:
        super().__init__(message)
        self.offer = offer


def _function_name(token: str) -> str | None:
    name = token.lower().removeprefix("\\")
    return name if name in FUNCTIONS else None


class _Parser:
    """residue = sum {mod sum}; sum = product {± product}; product = signed {×/ signed};
    signed = {±} atom {! #} [^ signed].
    """

    def __init__(self, text: str) -> None:
        self._tokens: list[str] = _TOKEN.findall(text)[::-1]
        if len(self._tokens) > _MAX_TOKENS:
            raise InputError(f"The expression has more than {_MAX_TOKENS:,} parts.")
        self._depth = 0
        self._total_bits = 0

    def whole(self) -> int:
        value = self._residue()
        if self._tokens:
            raise self._unexpected(self._tokens[-1])
        return value

    def power(self) -> tuple[int, int]:
        """The base and the exponent of an expression that is one power, which is not worked out."""
        base = None if self._take("+", "-") else self._operand()
        exponent = self._signed() if self._take("^") else None
        if base is None or exponent is None or self._tokens:
            raise InputError("Before “mod” there must be one power, such as 2^340 or (-3)^(97-1).")
        return base, exponent

    def _take(self, *wanted: str) -> str | None:
        return self._tokens.pop() if self._tokens and self._tokens[-1] in wanted else None

    @staticmethod
    def _unexpected(token: str) -> InputError:
        if token == ")":
            return InputError("There is a closing bracket with no opening one.")
        if token == "!!":
            return InputError("!! is ambiguous: write (n!)! for the factorial of a factorial.")
        if token[0].isdigit() or token == "(" or _function_name(token):
            return InputError(f"An operator such as * is missing before {quoted(token)}.")
        if token in ",;":
            return InputError(f"The {quoted(token)} suggests a list. Give one number here.")
        if len(token) > 1:
            known = "fib, binomial, repunit, nextprime, prevprime, gcd and mod"
            return InputError(f"{quoted(token)} is not understood. The words that we know are {known}.")
        return InputError(f"{quoted(token)} is not understood. Use digits and + - * / ^ ! # ( ), as in 2^127-1.")

    def _checked(self, value: int) -> int:
        if value.bit_length() > 3 * MAX_DIGITS and digit_count(value) > MAX_DIGITS:
            raise InputError(TOO_LARGE)
        self._spend(value.bit_length())
        return value

    def _spend(self, bits: int) -> None:
        self._total_bits += bits
        if self._total_bits > _MAX_TOTAL_BITS:
            raise InputError("The expression has too many large parts to work out quickly.")

    @contextmanager
    def _nested(self) -> Iterator[None]:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise InputError(f"The expression is nested more than {MAX_NESTING} deep.")
        yield
        self._depth -= 1

    def _residue(self) -> int:
        value = self._sum()
        while self._take("mod", "Mod", "MOD", "modulo"):
            value = remainder(value, self._sum())
        return value

    def _sum(self) -> int:
        value = self._product()
        while sign := self._take("+", "-"):
            value = self._checked(value + self._product() if sign == "+" else value - self._product())
        return value

    def _product(self) -> int:
        value = self._signed()
        while sign := self._take("*", "x", "/"):
            value = self._checked((divide if sign == "/" else multiply)(value, self._signed()))
        return value

    def _signed(self) -> int:
        factor = 1
        while sign := self._take("+", "-"):
            factor = -factor if sign == "-" else factor
        value = self._operand()
        if self._take("^"):
            with self._nested():
                value = self._checked(power(value, self._signed()))
        return factor * value

    def _operand(self) -> int:
        value = self._atom()
        while sign := self._take("!", "#"):
            value = self._checked(product_up_to(value, sign))
        return value

    def _atom(self) -> int:
        if not self._tokens:
            raise InputError("The expression ends too early: a number is missing.")
        token = self._tokens.pop()
        if token == "(":
            return self._bracketed(1)[0]
        if _INDEXED.fullmatch(token) and self._tokens and self._tokens[-1][0] in "(0123456789":
            return self._checked(INDEXED[token[0]](self._atom()))
        if name := _function_name(token):
            return self._call(name, in_tex=token[0] == "\\" and name in ("frac", "binom"))
        if base := {"0x": 16, "0b": 2}.get(token[:2].lower()):
            return self._checked(int("0" + re.sub(r"[\s_]", "", token[2:]), base))
        if re.match(r"\.?[0-9]", token):
            return self._checked(literal_value(token))
        if token in "*/^!#)":
            raise InputError(f"A number is missing before {quoted(token)}.")
        raise self._unexpected(token)

    def _bracketed(self, count: int) -> list[int]:
        """The values between an opening bracket, which has been taken, and its closing one."""
        with self._nested():
            values = [self._residue()]
            while len(values) < count and self._take(",", ";"):
                values.append(self._residue())
        if not self._take(")"):
            raise (self._unexpected(self._tokens[-1]) if self._tokens else InputError("A bracket is not closed."))
        return values

    def _separate_arguments(self) -> int:
        """Count the arguments ahead. In gcd(66,561) the only comma separates them, and groups no thousands."""
        depth, commas, inside = 0, 0, []
        for i in reversed(range(len(self._tokens))):
            token = self._tokens[i]
            depth += (token == "(") - (token == ")")
            if depth < 0:
                break
            if depth == 0 and token in ",;":
                commas += 1
            elif depth == 0:
                inside += [i] * token.count(",")
        if not commas and len(inside) == 1:
            self._tokens[inside[0] : inside[0] + 1] = self._tokens[inside[0]].partition(",")[::-1]
            return 2
        return commas + 1

    def _call(self, name: str, in_tex: bool) -> int:
        function, values = FUNCTIONS[name], list[int]()
        if in_tex:
            while len(values) < 2 and self._take("("):
                values += self._bracketed(1)
        elif self._take("(") and (function.arguments == 1 or self._separate_arguments() == 2):
            values = self._bracketed(function.arguments)
        if len(values) != function.arguments:
            form = f"\\{name}{{a}}{{b}}" if in_tex else f"{name}({'n' if function.arguments == 1 else 'a, b'})"
            raise InputError(f"{quoted(name)} is written {form}.")
        self._spend(function.cost(*values))
        return self._checked(function.value(*values))


def _is_date(text: str) -> bool:
    return (
        re.fullmatch(r"[0-9]{4}([-/])[01][0-9]\1[0-3][0-9]|[0-3]?[0-9]([-/])[0-3]?[0-9]\2[0-9]{2,4}", text) is not None
    )


def resembles_number(text: str) -> bool:
    """Whether the text is written as one number or expression. Nothing is worked out, so this is quick."""
    if text.isascii() and text.isdigit():
        return True
    if len(text) > _MAX_CHARACTERS or _is_date(text):
        return False
    shape = ""
    try:
        for token in _TOKEN.findall(_capitalised(normalise(text)))[:_MAX_TOKENS]:
            if re.match(r"\.?[0-9]", token):
                if "f" not in shape and re.search(r"[,\s]", token) and "e" not in token.lower():
                    literal_value(token)
                shape += "n"
            elif _function_name(token) or _INDEXED.fullmatch(token):
                shape += "o" if token.lower() == "mod" and shape[-1:] in ("n", ")", "!") else "f"
            else:
                shape += token if token in "()," else "!" if token in "!#" else "o" if token in "+-*/^x" else "?"
    except InputError:
        return False
    between = "o|,|(?=\\()" if "f" in shape else "o"
    whole = re.fullmatch(rf"[o(f]*+n[)!]*+(?:(?:{between})[o(f]*+n[)!]*+)*+", shape)
    return bool(whole and shape.count("(") == shape.count(")") and text[0] not in "x*/^")


def _capitalised(text: str) -> str:
    return re.sub(r"\A[mfr](?=[0-9(_])", lambda match: match[0].upper(), text)


def _better_message(text: str, error: InputError) -> InputError:
    digits = "".join(text.split())
    if re.fullmatch(r"(?i)(?![0-9]+e?[0-9]*\Z)[0-9a-f]{6,}", digits):
        shown = digits if len(digits) <= 30 else f"{digits[:8]}…"
        message = f"{quoted(text)} looks hexadecimal. If it is, write 0x{shown}."
        return MistypedError(message, Offer("Read it as hexadecimal", f"0x{digits}"))
    if "more than one number" in str(error) or "suggests a list" in str(error):
        return MistypedError(str(error), Offer("Test them as a list", None))
    return error


def read_number(text: str) -> int:
    """The exact value of a number or an expression. docs/numbers.md lists the forms.

    >>> read_number("2¹²⁷−1") == read_number("M127") == 2**127 - 1
    True
    >>> read_number("1 000 003"), read_number("1e9+7")
    (1000003, 1000000007)
    """
    if len(text) < 600 and text.isascii() and text.isdigit():
        return int(text)
    if len(text) > _MAX_CHARACTERS:
        raise InputError(TOO_LARGE)
    refuse_private_key(text)
    text = found.text if (found := hexadecimal_number(text)) else normalise(text)
    if not text:
        raise InputError("Type a number first.")
    if _OPENSSL.fullmatch(text):
        if re.fullmatch(r"[0-2][0-9](:[0-5][0-9]){2}", text):
            raise InputError(
                f"{quoted(text)} looks like a time of day. For hexadecimal, write 0x{text.replace(':', '')}."
            )
        text = "0x" + re.sub(r"[:\s]", "", text)
    if re.fullmatch(r"[0-9]{4}-[01][0-9]-[0-3][0-9]", text):
        raise InputError(f"{quoted(text)} looks like a date. For a subtraction, put spaces around the signs.")
    try:
        return _Parser(_capitalised(text)).whole()
    except InputError as error:
        raise _better_message(text, error) from None


def read_power(text: str) -> tuple[int, int]:
    """
    >>> read_power("3^2^31")
    (3, 2147483648)
    """
    if len(text) > _MAX_CHARACTERS:
        raise InputError(TOO_LARGE)
    return _Parser(normalise(text)).power()


def as_integer(given: Any) -> int:
    """An integer of any type, or the text of one. Floats are refused, because they may have lost digits."""
    if isinstance(given, str):
        return read_number(given)
    try:
        return int(operator.index(given))
    except TypeError:
        raise InputError(f"An integer or its text is needed, not a {type(given).__name__}.") from None
