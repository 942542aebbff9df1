"""Numbers as cryptographers write them: OpenSSL's text output, the RFCs' groups, and PEM parameters."""

import binascii
import re
from dataclasses import dataclass

from primality.core.errors import InputError
from primality.reading.text import split_lines

_PEM = re.compile(r"-----BEGIN ((?:X9\.42 )?DH|DSA) PARAMETERS-----")
_LABEL = re.compile(r"([A-Za-z][\w -]{0,60}?) *(?:\(.{0,30}\))? *[:=] *")
_BYTES = re.compile(r"[0-9a-fA-F]{2}(?::[0-9a-fA-F]{2})*+:?")
_GROUPS = re.compile(r"[0-9A-Fa-f]{2,8}(?: ++[0-9A-Fa-f]{8})*+(?: ++[0-9A-Fa-f]{2,6})?")
_SMALL = re.compile(r"[0-9]++ \(0x([0-9a-fA-F]++)\)")
_NOT_CANDIDATES = re.compile(
    r"(?i)[gabjh]|g[xy]|.*(generator|pub|seed|exponent|signature|serial|identifier|cofactor).*"
)
_MAX_LINES = 20_000


@dataclass
class HexNumber:
    line: int
    label: str
    rows: list[list[str]]
    """Its groups of digits, line by line."""
    grouped: bool = False
    """In the RFCs' way, which does not show where a number ends."""

    @property
    def text(self) -> str:
        return "0x" + "".join(group for row in self.rows for group in row)

    @property
    def note(self) -> str:
        return f"{f'The value of {self.label}' if self.label else 'This'} was read as one number in hexadecimal."


def _der_content(data: bytes, tag: int) -> bytes:
    """The content of the first value: a tag, a length in one byte or a counted number of them, and so many bytes."""
    if len(data) > 2 and data[0] == tag:
        start = 2 + (data[1] - 128 if data[1] > 128 else 0)
        length = int.from_bytes(data[2:start]) if start > 2 else data[1]
        if 0 < length <= len(data) - start:
            return data[start : start + length]
    raise InputError("The PEM parameters are damaged or cut short.")


def _pem_primes(text: str) -> list[HexNumber]:
    """In all three kinds of parameters, p is the first integer of a sequence."""
    numbers, line, parts = [], 1, _PEM.split(text)
    for before, after in zip(parts[::2], parts[2::2], strict=False):
        line += before.count("\n")
        body, end, _ = after.partition("-----END")
        try:
            data = binascii.a2b_base64("".join(body.split()), strict_mode=True) if end else b""
        except ValueError:
            data = b""
        numbers.append(HexNumber(line, "p", [[_der_content(_der_content(data, 0x30), 0x02).hex()]]))
    return numbers


def _is_hexadecimal(number: HexNumber) -> bool:
    """Times of day and decimal numbers fit the same patterns."""
    groups = [group for row in number.rows for group in row]
    if number.grouped:
        return len(groups) >= 4 and len(number.rows[0]) > 1 and not "".join(groups).isdigit()
    return len(groups) > 3 or (len(groups) == 1 and bool(number.label))


def _blocks(lines: list[str]) -> list[HexNumber]:
    found: list[HexNumber] = []
    label, goes_on = "", False
    for number, line in enumerate(map(str.strip, lines), 1):
        if not _BYTES.fullmatch(line) and (labelled := _LABEL.match(line)):
            label, line, goes_on = labelled[1], line[labelled.end() :], False
        if not line:
            goes_on = goes_on and not found[-1].grouped
            continue
        in_bytes = _BYTES.fullmatch(line) and (":" in line or (goes_on and not found[-1].grouped))
        if small := _SMALL.fullmatch(line) or (label == "Modulus" and re.fullmatch("([0-9A-F]{16,})", line)):
            found.append(HexNumber(number, label, [[small[1]]]))
            goes_on = False
        elif in_bytes or _GROUPS.fullmatch(line):
            row = re.findall(r"\w+", line)
            if not goes_on or found[-1].grouped == bool(in_bytes):
                found.append(HexNumber(number, label, [], grouped=not in_bytes))
            found[-1].rows.append(row)
            goes_on = line.endswith(":") if in_bytes else len(row[-1]) == 8 and len(row) >= len(found[-1].rows[0])
        else:
            goes_on = False
        label = ""
    if goes_on and not found[-1].grouped and found[-1].label:
        raise InputError(f"The hexadecimal number on line {found[-1].line} is cut short: it ends with a colon.")
    return list(filter(_is_hexadecimal, found))


def hexadecimal_numbers(text: str) -> tuple[list[HexNumber], list[HexNumber]]:
    """The numbers that someone would test, and the others, such as generators."""
    if " PARAMETERS-----" in text and (primes := _pem_primes("\n".join(split_lines(text)))):
        return primes, []
    if not re.search(r"[0-9a-fA-F]{2}:[0-9a-fA-F]{2}:|[0-9a-fA-F]{8} +[0-9a-fA-F]{8}|\(0x|Modulus=", text):
        return [], []
    lines = split_lines(text)
    found = _blocks(lines) if len(lines) <= _MAX_LINES else []
    others = [number for number in found if _NOT_CANDIDATES.fullmatch(number.label)]
    return [number for number in found if not _NOT_CANDIDATES.fullmatch(number.label)], others


def hexadecimal_number(text: str) -> HexNumber | None:
    """The one such number in a text that holds no other."""
    found, _ = hexadecimal_numbers(text)
    if len(found) > 1:
        raise InputError(f"This holds {len(found)} hexadecimal numbers. Give one here, or test them as a list.")
    if found and (found[0].label or not re.search(r"[^0-9A-Fa-f:\s]", text)):
        lines = sum(bool(line.strip()) for line in split_lines(text))
        return found[0] if found[0].label or lines == len(found[0].rows) else None
    return None
