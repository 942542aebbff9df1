"""The output of GNU factor: each number, a colon and its factors, as in `12: 2 2 3` or `12: 2^2 3`."""

import re

from primality.core.generators import TICK, Work
from primality.reading.lists.model import Entry, Reading, Settings, Sheet

_LINE = re.compile(r"([0-9]++):((?: [0-9]++(?:\^[0-9]{1,6})?)*+)")
_SAMPLE = 40
_MODULUS = 2**61 - 1


def _residue(digits: str) -> int:
    """Products are compared modulo a prime, which is quick for numbers of any length."""
    residue = 0
    for start in range(0, len(digits), 500):
        piece = digits[start : start + 500]
        residue = (residue * 10 ** len(piece) + int(piece)) % _MODULUS
    return residue


def _multiplies_out(number: str, factors: str) -> Work[bool]:
    product = 1
    for count, factor in enumerate(factors.split()):
        base, _, exponent = factor.partition("^")
        product = product * pow(_residue(base), int(exponent or 1), _MODULUS) % _MODULUS
        if count % 256 == 0:
            yield TICK
    return product == _residue(number) or (number, factors) == ("0", "")


def _is_factored(lines: list[re.Match[str]]) -> Work[bool]:
    """The products tell it from a numbered list, such as `1: 561`. A slip or a last line that was cut may spoil one."""
    holds = []
    for line in lines:
        holds.append((yield from _multiplies_out(line[1], line[2])))
    composites = [held for held, line in zip(holds, lines, strict=True) if not line[2].strip().isdigit() and line[2]]
    return all(holds) or 2 * sum(composites) > len(composites)


def factored_readings(sheet: Sheet, given: Settings) -> Work[list[Reading]]:
    sample = sheet.body[:_SAMPLE]
    lines = [match for _, line in sample if (match := _LINE.fullmatch(line))]
    if given.get("column", "1") != "1" or 2 * len(lines) <= len(sample) or not (yield from _is_factored(lines)):
        return []
    entries = list(sheet.strays)
    for count, (number, line) in enumerate(sheet.body):
        match = _LINE.fullmatch(line)
        entries.append(Entry(number, match[1] if match else line))
        if count % 256 == 0:
            yield TICK
    note = "The lines were read as numbers with their factors. The numbers before the colons were taken."
    return [Reading({}, "The numbers before the colons", lambda: entries, [*sheet.notes, note])]
