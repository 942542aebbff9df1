"""One written number: its spelling, its digit groups and its powers of ten."""

import re
import unicodedata

from primality.core.digits import MAX_DIGITS, from_decimal
from primality.core.errors import InputError, quoted

TOO_LARGE = f"The number, or a part of it, has more than {MAX_DIGITS:,} digits, which is the limit."

LITERAL = r"\.?[0-9]++(?:(?:[._']|,(?!0[xXbB])|\s++)[0-9]++)*+(?:[eE][+-]?[0-9]++)?"

_SUPERSCRIPTS = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\u00ad$"))
_SIGNS = str.maketrans("−–—‐‑×·⋅∙∗÷∕’ʼ{[}]\r", "-----*****//''(())\n") | _INVISIBLE
_TEX = {r"\times": "*", r"\cdot": "*", r"\,": " ", r"\#": "#", r"\left": "", r"\right": "", "**": "^"}
_TEX |= {r"\dfrac": r"\frac", r"\tfrac": r"\frac", r"\bmod": " mod ", r"\mod": " mod ", r"\equiv": "≡"}
_LONG_LINE = 16


def normalise(text: str) -> str:
    """The same expression in ASCII, as far as it can be."""
    if not text.isascii():
        # Before NFKC, which would turn 2¹²⁷ into 2127.
        text = _SUPERSCRIPTS.sub(lambda match: f"^({match[0]})", text)
        for c in text:
            if unicodedata.category(c) == "No" and not _SUPERSCRIPTS.match(c) and not "₀" <= c <= "₉":
                raise InputError(f"The character {quoted(c)} has no meaning in a whole number.")
        text = re.sub("(?<![MFR₀-₉])[₀-₉]+", r"_(\g<0>)", text)  # an index after digits names a base
        text = re.sub(r"\d", lambda match: str(int(match[0])), unicodedata.normalize("NFKC", text))
    text = re.sub(r"\\[ \t]*+(?:\r\n?|\n)\s*+|(?<=[0-9])\\ ++(?=[0-9])", "", text.replace("{,}", ","))
    text = re.sub(r"\\(?:operatorname|mathrm|text)\{ ?(\w+) ?\}", r" \1", text)
    for spelling, sign in _TEX.items():
        text = text.replace(spelling, sign)
    return text.translate(_SIGNS).strip()


def _grouped(text: str, separator: str) -> bool:
    return re.fullmatch(rf"[1-9][0-9]{{0,2}}(?:(?:{separator})[0-9]{{3}})++", text) is not None


def groups_thousands(text: str) -> bool:
    return _grouped(text, ",")


def _is_wrapped(text: str) -> bool:
    """Whether white space only cuts one long number into lines or even blocks."""
    pieces = text.split()
    if all(len(piece) >= _LONG_LINE for piece in pieces[:-1]):
        return True
    widths = {len(piece) for piece in pieces[1:-1]}
    return len(pieces) >= 5 and widths in ({5}, {8}, {10}) and max(map(len, pieces)) in widths


def _digits(text: str) -> str:
    """The digits of a number with no exponent, once its separators are known to be harmless."""
    if text.isdigit():
        return text
    shown = quoted(text)
    if "." in text:
        if text.count(".") > 1 and _grouped(text, r"\."):
            return text.replace(".", "")
        if _grouped(text, r"\."):
            raise InputError(
                f"The dot in {shown} could be a decimal point. If it is not, write {text.replace('.', '')}."
            )
        if re.fullmatch(r"[0-9]+\.0{1,2}", text):
            return text.partition(".")[0]
        raise InputError(f"{shown} has a decimal point, and only whole numbers can be prime.")
    if "," in text and not _grouped(text, ","):
        raise InputError(f"The comma in {shown} does not group thousands. Give one whole number, with no decimals.")
    if "'" in text and not _grouped(text, "'"):
        raise InputError(f"The apostrophe in {shown} does not group thousands.")
    if len(text.split()) > 1 and not (_grouped(text, r"\s++") or _is_wrapped(text)):
        raise InputError(f"The spaces in {shown} do not group thousands. Is it more than one number?")
    return re.sub(r"\D", "", text)


def _scientific(text: str, mantissa: str, exponent: str) -> str:
    whole, _, decimals = mantissa.replace(",", ".").partition(".")
    if not (whole + decimals).isdigit():
        raise InputError(f"{quoted(text)} mixes digit groups with an exponent.")
    if len(exponent) > 9:
        raise InputError(TOO_LARGE)
    zeros = int(exponent) - len(decimals)
    if zeros < 0:
        raise InputError(f"{quoted(text)} is not a whole number.")
    if zeros > 0 and (len(decimals) > 2 or ("+" in text and (decimals or ("E" in text and zeros > 10)))):
        raise InputError(
            f"{quoted(text)} looks rounded by a spreadsheet, so its last digits are lost. Give all the digits."
        )
    return whole + decimals + "0" * min(zeros, MAX_DIGITS + 1)


def _in_base(digits: str, base: int) -> int:
    if not 2 <= base <= 16 or any(int(digit) >= base for digit in digits):
        raise InputError(f"{quoted(digits)} is no number in base {base}.")
    if len(digits) > MAX_DIGITS:
        raise InputError(TOO_LARGE)
    value = 0
    for start in range(0, len(digits), 500):  # Python refuses to convert more at once
        value = value * base ** len(piece := digits[start : start + 500]) + int(piece, base)
    return value


def literal_value(text: str) -> int:
    """The value of a match of LITERAL, or of digits with a base. It may have a minus sign."""
    if text[0] == "-":
        return -literal_value(text[1:])
    if base := {"0x": 16, "0b": 2}.get(text[:2].lower()):
        return int("0" + re.sub(r"[\s_]", "", text[2:]), base)
    if "(" in text:
        digits, base_digits = re.findall("[0-9]+", text)
        return _in_base(digits, int(base_digits))
    mantissa, _, exponent = text.lower().partition("e")
    digits = (_scientific(text, mantissa, exponent) if exponent else _digits(text)).lstrip("0")
    if len(digits) > MAX_DIGITS:
        raise InputError(TOO_LARGE)
    return from_decimal(digits or "0")


def decimal_value(text: str) -> int | float:
    """The same, where a dot is a decimal point."""
    return (
        float(text)
        if re.fullmatch(r"-?(?:[0-9]*\.[0-9]+(?:[eE][+-]?[0-9]+)?|[0-9]+[eE]-[0-9]+)", text)
        else literal_value(text)
    )
