"""The questions that can be typed: a power, a Jacobi symbol, a gcd or an order."""

import re

from primality.algorithms.workings.gcd import Gcd
from primality.algorithms.workings.jacobi import Jacobi
from primality.algorithms.workings.order import Order
from primality.algorithms.workings.power import ModularPower
from primality.core.digits import abbreviated
from primality.core.errors import InputError, quoted, refuse_private_key
from primality.reading.functions import modulus
from primality.reading.literals import normalise
from primality.reading.numbers import read_number, read_power
from primality.reports.question import Question

FORMS = "2^340 mod 341, jacobi(610, 987), gcd(66, 561) or order(17, 71)"

_CALL = re.compile(r"\\?(jacobi|gcd|order|pow)\s*\((.*)\)", re.IGNORECASE | re.DOTALL)
_MODULO = re.compile(r"(\(\s*)?(?:\\[bp]?)?(?:modulo|mod|%)", re.IGNORECASE)


def resembles_question(text: str) -> bool:
    """Of those that cannot also be read as a number."""
    return re.search(r"\(\s*mod|\\pmod|%\s*\S|(?:jacobi|order|pow)\s*\(", text, re.IGNORECASE) is not None


def _arguments(name: str, text: str, count: int) -> list[int]:
    """Where there are too many commas, those with a space after them separate, and the others group thousands."""
    depth, commas = 0, []
    for match in re.finditer(r"[(),;]", text):
        depth += {"(": 1, ")": -1}.get(match[0], 0)
        if depth < 0:
            raise InputError(f"Give one question at a time, such as {FORMS}.")
        if depth == 0 and match[0] in ",;":
            commas.append(match.start())
    if len(commas) >= count:
        commas = [i for i in commas if text[i] == ";" or text[i + 1 : i + 2].isspace()]
    if len(commas) != count - 1:
        raise InputError(f"{name} takes {count} numbers, with a comma and a space between them.")
    return [read_number(text[start + 1 : end]) for start, end in zip([-1, *commas], [*commas, len(text)], strict=True)]


def _power(base: int, exponent: int, n: int) -> Question:
    if exponent < 0:
        raise InputError("The exponent must not be negative.")
    return ModularPower(base, exponent, modulus(n))


def read_question(given: str) -> Question:
    """
    >>> read_question("2³⁴⁰ (mod 341)"), read_question("gcd(66,561)")
    (ModularPower(base=2, exponent=340, modulus=341), Gcd(a=66, b=561))
    """
    refuse_private_key(given)
    text = normalise(given)
    if call := _CALL.fullmatch(text):
        name = call[1].lower()
        if name == "pow":
            return _power(*_arguments(name, call[2], 3))
        a, n = _arguments(name, call[2], 2)
        if name == "jacobi" and (n < 1 or n % 2 == 0):
            raise InputError(f"The Jacobi symbol needs an odd, positive second number, not {abbreviated(n, 20)}.")
        return Gcd(a, n) if name == "gcd" else Jacobi(a, n) if name == "jacobi" else Order(a, modulus(n))
    if modulo := _MODULO.search(text):
        rest = ("(" if modulo[1] else "") + text[modulo.end() :]
        if not rest.strip("( "):
            raise InputError("The modulus is missing.")
        return _power(*read_power(text[: modulo.start()]), read_number(rest))
    raise InputError(f"{quoted(given)} is not one that we can work out. The forms are {FORMS}.")
