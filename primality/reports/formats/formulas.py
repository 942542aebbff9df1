"""Finds the mathematics in our wording, and writes it as TeX."""

import re
from collections.abc import Callable

from primality.core.markup import brief
from primality.reading.functions import FUNCTIONS

_DIGITS_SHOWN = 40
_SYMBOLS = {
    "−": "-", "·": r"\cdot ", "×": r"\times ", "±": r"\pm ", "≡": r"\equiv ", "≢": r"\not\equiv ", "≤": r"\le ",
    "≥": r"\ge ", "≈": r"\approx ", "≠": r"\ne ", "←": r"\leftarrow ", "…": r"\dots ", "|": r"\mid ", "⌊": r"\lfloor ",
    "⌋": r"\rfloor ", "⌈": r"\lceil ", "⌉": r"\rceil ", "²": "^{2}", "³": "^{3}", "Σ": r"\sum ", "√": r"\surd ",
    "φ": r"\varphi ", "ζ": r"\zeta ", "χ": r"\chi ", "η": r"\eta ", "σ": r"\sigma ", "%": r"\%",
    "λ": r"\lambda ", "π": r"\pi ", "#": r"\#",
}  # fmt: skip
_FUNCTIONS = {"gcd": r"\gcd", "min": r"\min", "ln": r"\ln", "lg": r"\lg", "mod": r"\bmod"} | {
    name: rf"\operatorname{{{name}}}" for name in ("ind", "li", *FUNCTIONS) if name not in ("gcd", "mod")
}
_MATHEMATICAL = re.compile(rf"[\d^_=<>+/!∜{''.join(_SYMBOLS)}]|\w\(")
_WORD = re.compile(r"[(]?[^\W\d_²³]{2,}[).,;:?]*")
_BEFORE_A_NAME = ("Base", "base", "Largest", "generator", "each")


def _is_formula(tokens: list[str], i: int) -> bool:
    bare = tokens[i].strip("().,;:?")
    if bare in ("a", "A"):
        article = i + 1 < len(tokens) and (_WORD.fullmatch(tokens[i + 1]) or "-" in tokens[i + 1])
        return (
            not article or tokens[i] != bare or (i > 0 and (tokens[i - 1] in _BEFORE_A_NAME or tokens[i - 1] in "+−="))
        )
    if "-" in bare or bare.startswith("0x") or "'" in bare:  # Baillie-PSW, 101-digit
        return False
    return bool(_MATHEMATICAL.search(bare)) or len(bare) == 1 or bare in ("mod", "lg", "ln", "ind")


def tex(formula: str) -> str:
    r"""
    >>> print(tex("gcd(66, n) ≡ a^{n−1} (mod n)"))
    \gcd (66, n) \equiv a^{n-1} \pmod{n}
    """
    formula = re.sub(r"\(mod ([^()]+)\)", r"\\pmod{\1}", formula)
    formula = re.sub(r"([√∜])(\w\(\w\)|\w+)", lambda m: rf"\sqrt{'[4]' if m[1] == '∜' else ''}{{{m[2]}}}", formula)
    formula = re.sub(
        r"(?<![\\a-z])[a-z]{2,}", lambda m: _FUNCTIONS[m[0]] + " " if m[0] in _FUNCTIONS else m[0], formula
    )
    formula = (
        re.sub(r"(?<=\d),(?=\d{3})", "{,}", formula).replace("\u00a0digits", r"\text{ digits}").replace("\u00a0", r"\,")
    )
    formula = re.sub(r"(?<=[a-z]{2})_(?=[a-z]{2})", r"\\_", formula)
    return re.sub(" +", " ", "".join(_SYMBOLS.get(c, c) for c in formula)).strip()


def _words(text: str) -> list[str]:
    """What stands in braces is one piece, however deep they go. A brace with no partner is dropped.

    >>> _words("a 7^{7^{7^{b c}}} }d{")
    ['a', '7^{7^{7^{b c}}}', 'd']
    """
    opened, partner = [], {}
    for brace in re.finditer("[{}]", text):
        if brace[0] == "{":
            opened.append(brace.start())
        elif opened:
            partner[opened.pop()] = brace.start()
    words, i = [""], 0
    while i < len(text):
        end = partner.get(i, i) + 1
        if (piece := text[i:end]) in (" ", "{", "}"):
            words.append("")
        else:
            words[-1] += piece
        i = end
    return [*filter(None, words)]


def with_formulas(text: str, escape: Callable[[str], str]) -> str:
    """The text with its formulas between dollar signs, and its words escaped. Long numbers are cut short.

    >>> with_formulas("Base a is a witness, as a^{2} ≡ 1,000.", str.upper)
    'BASE $a$ IS A WITNESS, AS $a^{2} \\\\equiv 1{,}000$.'
    """
    text = re.sub(r" \(([\d,]+) digits\)", "\u00a0(\\1\u00a0digits)", brief(text, _DIGITS_SHOWN))
    tokens = _words(text)
    pieces: list[str] = []
    formula: list[str] = []

    def close() -> None:
        if match := re.fullmatch(r"(.*?)([.,;:?]*)", " ".join(formula)) if formula else None:
            pieces.append(f"${tex(match[1])}${match[2]}")
        formula.clear()

    for i, token in enumerate(tokens):
        if not _is_formula(tokens, i):
            close()
            pieces.append(escape(token))
            continue
        formula.append(token)
        joined = "".join(formula)
        if token[-1] in ".,;:?" and joined.count("(") <= joined.count(")"):
            close()
    close()
    return " ".join(pieces)
