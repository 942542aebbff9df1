"""Reading and writing certificates. Reading only matches patterns: nothing is ever evaluated."""

import re

from primality.certificates.formats import mpu, own_json, pari, pari_n_minus_one, primo
from primality.certificates.formats.fields import MAX_BYTES as MAX_BYTES
from primality.certificates.model import Claim
from primality.core import pasted
from primality.core.errors import InputError, quoted, refuse_private_key
from primality.core.generators import TICK, Quiet

_MAX_DEPTH = 8
_MAX_VALUES = 2_000_000
"""They are counted before anything is parsed, because each takes far more memory than its text."""
_PIECE = 100_000
_START = 1_000_000
"""A text shows its format within so many characters, even if its first numbers are of the greatest length."""
_FENCED = re.compile(r"^ {0,3}(```|~~~)[^\n]*+\n(.*?)(?:^ {0,3}\1|\Z)", re.MULTILINE | re.DOTALL)
_ADVICE = {
    pasted.PARI_EXPORT: "Give the vector that primecert(N) returns, without primecertexport.",
    pasted.SAGE: "Give the vector from pari(N).primecert().",
    pasted.MAGMA: "Give the vector from PARI's primecert(N).",
}
_WRITERS = {"json": own_json.write, "mpu": mpu.write, "pari": pari.write}


def write(certificate: Claim, format: str) -> str:
    if format not in _WRITERS:
        raise InputError(f"There is no certificate format {quoted(format)}: use json, mpu or pari.")
    if format not in certificate.formats and "mpu" not in certificate.formats:
        raise InputError("Only our own format holds this proof from n + 1: use json, or the test ecpp.")
    if format not in certificate.formats:
        raise InputError("PARI/GP's format holds only elliptic curve proofs: use the test ecpp, or json or mpu.")
    return _WRITERS[format](certificate)


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"The certificate is larger than the limit of {MAX_BYTES // 10**6} MB.")


def _check_depth(text: str) -> Quiet[None]:
    depth = 0
    for count, bracket in enumerate(re.finditer(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"?|[][{}]', text)):
        if count % 100 == 0:
            yield TICK
        depth += {"[": 1, "{": 1, "]": -1, "}": -1}.get(bracket[0], 0)
        if depth > _MAX_DEPTH:
            raise InputError(f"The brackets are nested more than {_MAX_DEPTH} deep, which no certificate is.")


def _certificate_in(text: str) -> Quiet[str]:
    """The text without what a terminal, a message or an author's comments added."""
    text = pasted.without_surroundings(text.lstrip("\ufeff"))
    text = yield from primo.without_comments(text)
    for start in range(0, len(text), _PIECE):
        refuse_private_key(text[start : start + _PIECE + 100])  # the pieces overlap, so no mark is cut in two
        yield TICK
    fenced = _FENCED.search(text) if "```" in text or "~~~" in text else None
    yield TICK
    return (fenced[2] if fenced else text).strip()


def read(text: str) -> Quiet[Claim]:
    """The certificate in a text of any format that we read."""
    check_size(len(text))
    if max(map(text.count, ",\n[{")) > _MAX_VALUES:
        raise InputError(f"The certificate has more than {_MAX_VALUES:,} values or lines, which is the limit.")
    text = yield from _certificate_in(text)
    if not text:
        raise InputError("The certificate is empty.")
    if text.startswith("{"):
        yield from _check_depth(text)
        return (yield from own_json.read(text))
    if (kind := pasted.certificate_kind(text[:_START])) in _ADVICE:
        raise InputError(f"This looks like {kind}, which we do not read. {_ADVICE[kind]}")
    if kind == pasted.PRIMO:
        return (yield from primo.read(pasted.unquoted(text)))
    if "Primality Certificate]" in text:
        return (yield from mpu.read(text))
    yield TICK
    if re.match(r"\[\d++,\[", vector := "".join(pari.bare(text).split())):
        return (yield from pari_n_minus_one.read(vector))
    yield TICK
    if pari.resembles(text):
        yield from _check_depth(text)
        return (yield from pari.read(text))
    raise InputError(
        f"This is no certificate that we know (ours, Math::Prime::Util, PARI/GP or Primo): it starts {quoted(text)}."
    )
