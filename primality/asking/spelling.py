"""Reads a student's answer with the reader of the number field.

Nothing is worked out here, because that is the student's job. So no answer can take long.
"""

import re
from contextlib import suppress

from primality.core.digits import MAX_DIGITS
from primality.core.errors import InputError
from primality.core.markup import number
from primality.reading import functions as f
from primality.reading.expression import parse
from primality.reading.functions import Node, Tree
from primality.reading.literals import literal_value, normalise

LONGEST = 2 * MAX_DIGITS
Powers = tuple[tuple[int, int], ...]
"""A product, as bases with their exponents."""

_NONE = re.compile(r"no|none|no \w+( \w+)?|there (is|are) (none|no \w+( \w+)?)|(it )?fails|(it )?does not exist")
_NAME = r"[^\W\d_]\w{0,20}"
_SEPARATORS = (r"$^", r", |;| and | or ", r" and | or |[,;. ]")
"""Between factors. A comma or a space can also group thousands, so the likelier readings come first."""
_MOST_FACTORS = 1000


def _tidy(text: str) -> str:
    if len(text) > LONGEST:
        raise InputError("That is too long for an answer.")
    return " ".join(normalise(" ".join(text.split())).replace("≡", "=").split()).removesuffix(".")


def says_none(text: str) -> bool:
    return _NONE.fullmatch(" ".join(text.lower().split()).strip(".!")) is not None


def _literal(tree: Tree) -> int:
    if not isinstance(tree, str):
        raise InputError("It is not worked out.")
    return literal_value(tree)


def _last_side(text: str) -> str:
    """What a chain such as x = 2^5 ≡ 4 arrives at."""
    sides = [side.strip() for side in text.split("=")]
    if any(re.search(rf"\d[ ,;]+(?:and |or )?(?!mod){_NAME}\Z", side) for side in sides[1:-1]):
        raise InputError("It names several values.")
    return next((side for side in reversed(sides) if not re.fullmatch(_NAME, side)), "")


def whole_number(text: str, modulus: int | None = None) -> int | None:
    """None unless it is one number, worked out to the end. It may name the question's modulus, and no other.

    >>> whole_number("x ≡ 1,009 (mod 2003)", 2003), whole_number("n − 1", 97), whole_number("2^5")
    (1009, -1, None)
    """
    try:
        side = _last_side(_tidy(text))
        if modulus:
            side = re.sub(r"(?i)\An ?- ?1\b", "-1", re.sub(r"(?i) ?\(? ?mod(?:ulo)? ?[np] ?\)?\Z", "", side))
        tree, named = parse(side).tree, modulus
        if modulus and isinstance(tree, Node) and tree.function is f.MOD:
            named, tree = _literal(tree.operands[1]), tree.operands[0]
        value = _literal(tree)
    except InputError:
        return None
    if modulus and named != modulus:
        raise InputError(f"Check your modulus: this question is modulo {number(modulus)}.")
    return value


def _powers(tree: Tree) -> list[tuple[int, int]]:
    pending, found = [tree], []
    while pending:
        part = pending.pop()
        if isinstance(part, Node) and part.function is f.TIMES:
            pending += reversed(part.operands)
        elif isinstance(part, Node) and part.function is f.RAISE:
            found.append((_literal(part.operands[0]), _literal(part.operands[1])))
        else:
            found.append((_literal(part), 1))
    return found


def _product(text: str, separator: str) -> Powers:
    pieces = [piece.strip() for piece in re.split(separator, text) if piece.strip()]
    if not 0 < len(pieces) <= _MOST_FACTORS or any(re.match(r"0\d", piece) for piece in pieces[1:]):
        raise InputError("It is no product.")
    return tuple(power for piece in pieces for power in _powers(parse(piece).tree))


def products(text: str, n: int) -> list[Powers]:
    """Each way to read it as a product or a list of factors. It may be set equal to n.

    >>> products("360 = 2³ × 3² × 5", 360), products("p = 7, q = 1009", 7063), products("3,101", 303)
    ([((2, 3), (3, 2), (5, 1))], [((7, 1), (1009, 1))], [((3101, 1),), ((3, 1), (101, 1))])
    """
    readings: list[Powers] = []
    with suppress(InputError):
        sides = [side.strip() for side in re.sub(rf"\b{_NAME} ?=", " ", _tidy(text)).split("=")]
        side = next((each for each in reversed(sides) if each != "n" and whole_number(each) != n), sides[-1])
        side = re.sub(r"\A\(([^()]*)\)\Z", r"\1", " ".join(side.split()))
        side = re.sub(r"\) ?(?=[\d(])", ")*", re.sub(r" ?([*^]|(?<![0a-z])x|(?<=\d0)x) ?", r"\1", side))
        for separator in _SEPARATORS:
            with suppress(InputError):
                readings.append(_product(side, separator))
    return list(dict.fromkeys(readings))
