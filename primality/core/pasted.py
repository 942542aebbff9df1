"""What both readers must know about pasted text: what a terminal adds to it, and which certificate it is."""

import re

PARI_EXPORT = "PARI's readable export of a certificate"
PARI_N_MINUS_1 = "PARI's N − 1 certificate"
SAGE = "Sage's output"
MAGMA = "a Magma certificate"
PRIMO = "a Primo certificate"

_ROW = r"\s*+-?\d++\s*+,"
_CERTIFICATES = {
    "one of our certificates": r'"format"\s*+:\s*+"primality-certificate"',
    PRIMO: r"(?i)\[PRIMO - Primality Certificate\]",
    "a Math::Prime::Util certificate": r"Primality Certificate\]",
    "a PARI/GP certificate": rf"\[\s*+\[\s*+\d{{19,}}+\s*+,(?:{_ROW}){{3}}\s*+\[",
    MAGMA: r"\A\[\* \[\*",
    PARI_EXPORT: r"(?m)^\[1\]\s++N = \d",
    SAGE: rf"(?m)^sage: |\A\[\s*+\({_ROW}|\A\(True,|\A\[ *+\d++ ++\d",
    PARI_N_MINUS_1: r"\A(?:[%\w]{1,30} = )?\[\s*+\d++\s*+,\s*+\[\s*+\[?2\b",
}
_COLOUR = re.compile(r"\x1b\[[0-9;]{0,30}[mK]")
_TIMER = re.compile(
    r"(?m)^ {0,9}(?:(?:cpu )?time = |\*\*\* +last result(?: computed in|: cpu time) )\d[^\r\n]{0,80}ms\.?(?=\s*?$)"
)


def without_surroundings(text: str) -> str:
    """The same lines, less colour codes and gp's timer."""
    return _TIMER.sub("", _COLOUR.sub("", text))


def certificate_kind(text: str) -> str | None:
    return next((kind for kind, pattern in _CERTIFICATES.items() if re.search(pattern, text)), None)


def unquoted(text: str) -> str:
    """A string as gp shows it without `print`, in quotes and with its line breaks escaped; or any other text."""
    shown = re.fullmatch(r'(?:%\d+ = )?"([^\n]*)"', text)
    return shown[1].replace("\\r", "").replace("\\n", "\n") if shown else text
