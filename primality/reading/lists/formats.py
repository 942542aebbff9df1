"""Files with a format of their own: the cryptographic ones that we read, and those that we refuse by name."""

import re

from primality.core import pasted
from primality.core.errors import InputError
from primality.reading.hexadecimal import HexNumber, hexadecimal_numbers
from primality.reading.lists.model import Reading, Row, grid_of
from primality.reading.numbers import resembles_number
from primality.reading.text import split_lines

_EXPRESSIONS = "Write each candidate as an expression on its own line, such as 3*2^41+1."
_FOREIGN = (
    (r"^ABC[2D]? [^\n]{0,200}\$[a-z]", "a PFGW file", _EXPRESSIONS),
    (r" is (?:\d+-PRP!|composite: RES64)", "PFGW's output", _EXPRESSIONS),
    (r"^\d+:[A-Z]:\d+:\d+(?::\d+)?\s*$", "a NewPGen file", _EXPRESSIONS),
    (r"^\d{14} \d \d+ \d+ \d+ \w+ [0-9A-Fa-f]{16}", "a file of SSH moduli", "Give its last column, with 0x in front."),
    (r"\b(?:ssh-(?:rsa|dss|ed25519)|ecdsa-sha2-\w+) AAAA", "an SSH public key", "Give the number itself."),
    (r"-----BEGIN (?:\w+ )?CERTIFICATE", "an X.509 certificate", "Give what openssl x509 -noout -modulus prints."),
    (r"-----BEGIN ", "a PEM file with no DH or DSA parameters", "Give what OpenSSL prints for it with -text."),
    (r'\A\s*+\[?\s*+\{\s*+"[^"\n]*+"\s*+:', "a JSON object", "Give a plain list of the numbers, or CSV."),
)
_START = 20_000


def _start(text: str) -> str:
    return pasted.without_surroundings("\n".join(split_lines(text[:_START]))).strip()


def refuse_certificate(text: str) -> None:
    if (kind := pasted.certificate_kind(_start(text))) and kind != pasted.SAGE:  # Sage prints lists too
        raise InputError(
            f"This is {kind}, not a list. Check a certificate in the Verify view, or with primality verify."
        )


def refuse_foreign(text: str) -> None:
    start = _start(text)
    for pattern, name, advice in _FOREIGN:
        if re.search(pattern, start, re.MULTILINE):
            raise InputError(f"This is {name}, which we do not read. {advice}")


def _may_go_on(number: HexNumber) -> bool:
    return number.grouped and list(map(len, number.rows[-1])) == list(map(len, number.rows[0]))


def key_readings(text: str, notes: list[str]) -> list[Reading]:
    """For hexadecimal in blocks. Of the lines around them, only those that are a number are data."""
    found, others = hexadecimal_numbers(text)
    if not found:
        if others:
            raise InputError(
                f"The only hexadecimal number here is labelled {others[0].label}, and is no prime to test."
            )
        return []
    lines = split_lines(text)
    covered = {number.line + i for number in found + others for i in range(len(number.rows))}
    rest = [(i, line.strip()) for i, line in enumerate(lines, 1) if line.strip() and i not in covered]
    if not found[0].label and sum(bool(re.search(r"[^\s0-9a-fA-F:][,;\t]|[,;\t]\S", line)) for _, line in rest) > len(
        found
    ):
        return []  # a table, with a cell that looks like a block
    prose = r"[^\W\d]{3}|```|^#|[:=]"
    in_pem = "-----BEGIN" in text
    plain = [
        Row(i, [line]) for i, line in rest if not in_pem and (resembles_number(line) or not re.search(prose, line))
    ]
    notes += ["The rest of the text was passed over."] * bool(others or (len(plain) < len(rest) and not in_pem))
    note = " ".join(f"Line {number.line}: {number.note}" for number in found[:5])
    blocks = grid_of([*(Row(number.line, [number.text]) for number in found), *plain], note=note)
    readings = [Reading(blocks, "Hexadecimal, a number in each block", {"lines": "separate"})]
    if len(found) > 1 and not any(number.label for number in found[1:]) and all(map(_may_go_on, found[:-1])):
        whole = Row(found[0].line, ["0x" + "".join(number.text[2:] for number in found)])
        joined = grid_of([whole], note="The blocks were joined into one number in hexadecimal.")
        readings.append(Reading(joined, "Hexadecimal, all one number", {"lines": "joined"}))
    return readings
