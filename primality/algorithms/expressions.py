"""What can be typed besides a number to test: a power, a Jacobi symbol, a gcd, an order, or factor(n)."""

import re
from typing import Any

from primality.algorithms.catalogue import FACTOR
from primality.algorithms.entry import AnyAlgorithm
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.gcd import GCD
from primality.algorithms.workings.jacobi import JACOBI
from primality.algorithms.workings.order import ORDER
from primality.algorithms.workings.power import POWER
from primality.core.errors import InputError, quoted, refuse_private_key
from primality.reading.literals import normalise
from primality.reading.numbers import read_number, read_power

FORMS = "2^340 mod 341, jacobi(610, 987), gcd(66, 561) or order(17, 71)"

_CALLS: dict[str, tuple[Calculation[Any, Any], int]] = {
    "jacobi": (JACOBI, 2),
    "gcd": (GCD, 2),
    "order": (ORDER, 2),
    "pow": (POWER, 3),
}
_CALL = re.compile(rf"\\?({'|'.join(_CALLS)})\s*\((.*)\)", re.IGNORECASE | re.DOTALL)
_FACTOR = re.compile(r"\s*factor\s*\((.*)\)\s*", re.IGNORECASE | re.DOTALL)
_MODULO = re.compile(r"(\(\s*)?(?:\\[bp]?)?(?:modulo|mod|%)", re.IGNORECASE)


def resembles_question(text: str) -> bool:
    """Of those that cannot also be read as a number."""
    return re.search(r"(?i)\(\s*mod(ulo)?\b(?!\s*\()|\\pmod|%\s*\S|(?:jacobi|order|pow)\s*\(", text) is not None


def _is_lone_gcd_or_power(text: str) -> bool:
    outline = re.sub(r"\\left|\\right|\$", "", text[:10_000].replace("**", "^"))
    for _ in range(min(100, sum(map(outline.count, "([{")))):
        outline = re.sub(r"[(\[{][^()\[\]{}]*[)\]}]", "□", outline)
    return bool(re.match(r"(?i)\s*\\?gcd\s*□\s*$|[^-+*/×·−^]*(\^[-−]?|[⁰¹²³⁴-⁹])[^-+*/×·−]*mod", outline))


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


def read_working(given: str) -> tuple[Calculation[Any, Any], list[int]]:
    """
    >>> read_working("2³⁴⁰ (mod 341)")[1], read_working("gcd(66,561)")[1]
    ([2, 340, 341], [66, 561])
    """
    refuse_private_key(given)
    text = normalise(given)
    if call := _CALL.fullmatch(text):
        algorithm, count = _CALLS[call[1].lower()]
        return algorithm, _arguments(call[1].lower(), call[2], count)
    if modulo := _MODULO.search(text):
        rest = ("(" if modulo[1] else "") + text[modulo.end() :]
        if not rest.strip("( "):
            raise InputError("The modulus is missing.")
        return POWER, [*read_power(text[: modulo.start()]), read_number(rest)]
    raise InputError(f"{quoted(given)} is not one that we can work out. The forms are {FORMS}.")


def read_calculation(text: str) -> tuple[AnyAlgorithm, list[int]] | None:
    """None if the text is a number to test."""
    if text.isdigit():
        return None
    if call := _FACTOR.fullmatch(text):
        return FACTOR, [read_number(call[1])]
    return read_working(text) if resembles_question(text) or _is_lone_gcd_or_power(text) else None
