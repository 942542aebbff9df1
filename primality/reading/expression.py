"""From what was typed to a tree. Where books and programs would read it differently, this asks."""

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

from primality.core.digits import MAX_DIGITS, abbreviated, to_decimal
from primality.core.errors import InputError, quoted, refuse_private_key
from primality.reading import functions as f
from primality.reading.functions import Node, Tree
from primality.reading.hexadecimal import hexadecimal_number
from primality.reading.literals import TOO_LARGE, normalise
from primality.reading.logic import is_arithmetic
from primality.reading.notation import typed
from primality.reading.syntax import Parser, Scope

MAX_CHARACTERS = 5 * MAX_DIGITS

Wish = Literal["test", "explain", "factor"]

_OPENSSL = re.compile(r"[0-9a-fA-F]{2}(?::\s*+[0-9a-fA-F]{2}){2,}+:?")
_LABEL = re.compile(r"[^\W\d_]\w{0,20}\s*+(?::?=|≡)\s*+(?=[^\s=?])")
_WISHES: dict[str, Wish | None] = {
    **dict.fromkeys(("isprime", "primeq", "ispseudoprime"), "test"),
    **dict.fromkeys(("factor", "factorint", "factorinteger", "factorise", "factorize"), "factor"),
    "explain": "explain",
    **dict.fromkeys(("print", "lift")),
}
_CALL = re.compile(r"([A-Za-z_]{4,20})\s*+\((.*)\)", re.DOTALL)


@dataclass(frozen=True)
class Offer:
    """Another way to read what was typed: as this `number`, or without one, as a list."""

    label: str
    number: str | None


class MistypedError(InputError):
    def __init__(self, message: str, *offers: Offer) -> None:
        super().__init__(message)
        self.offers = offers


class AmbiguousError(MistypedError):
    """It is well written, but in two ways."""


class Expression(NamedTuple):
    tree: Tree
    wish: Wish
    """What the page does with it. Elsewhere the command or the function says that."""
    text: str
    """What the parser was given."""


def _is_balanced(text: str) -> bool:
    depth = 0
    return all((depth := depth + (1 if c == "(" else -1)) >= 0 for c in re.findall("[()]", text))


def _unwrapped(text: str) -> tuple[str, Wish | None]:
    """Less what says only what to do with the number: `n = 97`, `isprime(97)`, `2^10 = ?`."""
    if text.count("≡") > 1 and " for " not in text and re.search("[a-z] *≡", text):  # a system of congruences
        return f"crt({re.sub(r'[a-z] *≡', '', text.replace(' and ', ', '))})", None
    wish = None
    text = re.sub(r"(?<=[0-9)!#]) {0,9}(?:[=≡] {0,9}\??|\?|(?<=\));)\Z", "", text)
    text = text[label.end() :] if (label := _LABEL.match(text)) else text
    for _ in range(3):
        call = _CALL.fullmatch(text)
        if not call or (name := call[1].lower().replace("_", "")) not in _WISHES or not _is_balanced(call[2]):
            break
        text, wish = call[2].strip(), wish or _WISHES[name]
    return text, wish


def _with_congruences(text: str) -> str:
    """Two lists for the Chinese remainder theorem. Only Mathematica's name says which holds the moduli."""
    call = re.search(r"(?i)\b(crt|chineseremainder) ?\( ?\(([^()]+)\), ?\(([^()]+)\) ?\)", text)
    if not call:
        return text
    first, second = ([item.strip() for item in call[i].split(",")] for i in (2, 3))
    if len(first) != len(second):
        raise InputError("The two lists must be equally long, with a modulus for each residue.")
    one, other = (
        f"{text[: call.start()]}crt({', '.join(map(' mod '.join, zip(*lists, strict=True)))}){text[call.end() :]}"
        for lists in ((first, second), (second, first))
    )
    if call[1].lower() == "crt":
        raise _either("Sage puts the moduli in the second list, and SymPy in the first.", one, other)
    return one


def _short(text: str) -> str:
    return text if len(text) <= 60 else f"{text[:57]}…"


def _either(why: str, *readings: str) -> AmbiguousError:
    shown = [_short(" ".join(text.split())) for text in readings]
    return AmbiguousError(f"{why} Write {' or '.join(shown)}.", *map(Offer, shown, readings))


def _refuse_doubtful_base(text: str) -> None:
    """In Python 1011_2 is 10112, and in a book it is binary."""
    for found in re.finditer(r"(?<![\w.,'])([0-9]{1,4000})_([2-9]|1[0-6])(?![\w.])", text):
        if int(max(found[1])) < (base := int(found[2])):
            values = int(found[1], base), int(found[0])
            one, other = (text[: found.start()] + to_decimal(value) + text[found.end() :] for value in values)
            low, high = (abbreviated(value, 30) for value in values)
            raise AmbiguousError(
                f"{quoted(found[0])} is {low} in base {base}, but Python reads it as {high}. Write one of these.",
                Offer(f"In base {base}: {low}", one),
                Offer(f"As Python reads it: {high}", other),
            )


def other_reading(text: str, tree: Tree, scope: Scope | None = None) -> str | None:
    """How a programming language would group the same text, if that differs."""
    other = typed(Parser(text, True, scope).whole())
    return None if other == typed(tree) else other


def _tree(text: str, scope: Scope | None = None) -> Tree:
    tree = Parser(text, scope=scope).whole()
    if "%" in text and (other := other_reading(text, tree, scope)):
        raise _either("In Python % binds as tightly as *, but in books mod comes last.", other, typed(tree))
    if "/" in text and re.search(r"[0-9)!#]\(", text):
        spelt = re.sub(r"(?<=[0-9)!#])\((?!\s*mod)", "*(", text)
        if "\\" not in text and "_" not in text and (times := typed(Parser(spelt, scope=scope).whole())) != typed(tree):
            raise _either("Books differ on whether a/b(c) divides by c.", times, typed(tree))
    return tree


def _wish(tree: Tree, text: str) -> Wish:
    """A lone function with a working is worked out. So is a remainder, unless it is as plain as 100 mod 7."""
    if not isinstance(tree, Node):
        return "test"
    if not is_arithmetic(tree):
        return "explain"
    if tree.function is f.MOD:
        left = tree.operands[0]
        after_power = isinstance(left, Node) and left.function is f.POWER_MOD
        return "explain" if after_power or re.search(r"(?i)%|\\pmod|\(\s*mod\b(?!\s*\()", text) else "test"
    return "explain" if tree.function.working else "test"


def _hexadecimal(text: str) -> str:
    if not _OPENSSL.fullmatch(text):
        return text
    if re.fullmatch(r"[0-2][0-9](:[0-5][0-9]){2}", text):
        raise InputError(f"{quoted(text)} looks like a time of day. For hexadecimal, write 0x{text.replace(':', '')}.")
    return "0x" + re.sub(r"[:\s]", "", text)


def jacobi_offer(text: str) -> Offer | None:
    """Books write the symbol as a fraction in brackets."""
    found = re.fullmatch(r"\( ?(?:(-?[0-9]+) ?[/|] ?([0-9]*[13579])|\\frac\((-?[0-9]+)\)\(([0-9]*[13579])\)) ?\)", text)
    call = found and "jacobi({}, {})".format(*filter(None, found.groups()))
    return Offer("Read it as a Jacobi symbol", call) if call else None


def better_message(text: str, error: InputError) -> InputError:
    digits = "".join(text.split())
    if re.fullmatch(r"(?i)(?![0-9]+e?[0-9]*\Z)[0-9a-f]{6,}", digits):
        shown = digits if len(digits) <= 30 else f"{digits[:8]}…"
        message = f"{quoted(text)} looks hexadecimal. If it is, write 0x{shown}."
        return MistypedError(message, Offer("Read it as hexadecimal", f"0x{digits}"))
    if "more than one number" in str(error) or "suggests a list" in str(error) or "This is a list" in str(error):
        return MistypedError(str(error), Offer("Test them as a list", None))
    if offer := jacobi_offer(text):
        return MistypedError(f"{error} For the Jacobi symbol, write {_short(offer.number or '')}.", offer)
    return error


def is_labelled(text: str) -> bool:
    return _LABEL.match(text) is not None


def parse_formula(given: str, scope: Scope) -> Tree:
    """A formula in a sheet. It has names, so nothing in it is a label or a wish."""
    if not (text := normalise(given)):
        raise InputError("A formula is needed here.")
    return _tree(text, scope)


def parse(given: str) -> Expression:
    """
    >>> expression = parse("x ≡ 2³⁴⁰ (mod 341)")
    >>> typed(expression.tree), expression.wish
    ('2^340 mod 341', 'explain')
    """
    if len(given) > MAX_CHARACTERS:
        raise InputError(TOO_LARGE)
    refuse_private_key(given)
    # Mathematica's Mod[a, n] is a plain remainder, and PARI's Mod(a, n) is not.
    text = found.text if (found := hexadecimal_number(given)) else normalise(given.replace("Mod[", "mod["))
    text = re.sub(r"\b(?:math|sympy|gmpy2|ntheory)\.(?=[A-Za-z])", "", text)
    text, wish = _unwrapped(_hexadecimal(text))
    if not text:
        raise InputError("Type a number first.")
    if re.fullmatch(r"[0-9]{4}-[01][0-9]-[0-3][0-9]", text):
        raise InputError(f"{quoted(text)} looks like a date. For a subtraction, put spaces around the signs.")
    _refuse_doubtful_base(text)
    spelt = re.sub(r"\A[mfr](?=[0-9(_])", lambda match: match[0].upper(), text)
    spelt = _with_congruences(re.sub(r"\bsqrt(?=\(Mod\()", "sqrtmod", spelt))
    try:
        tree = _tree(spelt)
    except MistypedError:
        raise
    except InputError as error:
        raise better_message(text, error) from None
    return Expression(tree, wish or _wish(tree, spelt), spelt)
