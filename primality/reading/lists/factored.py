"""A special format: each number with its factors, as in `12: 2 2 3` from GNU factor, or `12 = 2^2 * 3`."""

import re
from collections.abc import Sequence

from primality.reading.lists.model import Line, Reading, Row, Settings, grid_of

_LINE = re.compile(r"([0-9]++)(?::| *=)((?:[ *×·x]++[0-9]++(?:\^[0-9]{1,6})?|(?<==)[0-9]++(?:\^[0-9]{1,6})?)*+)")
_SAMPLE = 40
_MODULUS = 2**61 - 1


def _residue(digits: str) -> int:
    """Products are compared modulo a prime, which is quick for numbers of any length."""
    residue = 0
    for start in range(0, len(digits), 500):
        piece = digits[start : start + 500]
        residue = (residue * 10 ** len(piece) + int(piece)) % _MODULUS
    return residue


def _multiplies_out(number: str, factors: list[tuple[str, str]]) -> bool:
    product = 1
    for base, exponent in factors[:1000]:
        product = product * pow(_residue(base), int(exponent or 1), _MODULUS) % _MODULUS
    return product == _residue(number) or (number, factors) == ("0", [])


def factored_readings(above: Sequence[Line], body: Sequence[Line], given: Settings) -> list[Reading]:
    """The products tell it from a numbered list, such as `1: 561`. A slip or a last line that was cut may spoil one."""
    lines = [found for _, line in body[:_SAMPLE] if (found := _LINE.fullmatch(line))]
    holds = [_multiplies_out(line[1], re.findall(r"(\d+)\^?((?<=\^)\d+)?", line[2])) for line in lines]
    composites = [held for held, line in zip(holds, lines, strict=True) if line[2] and not line[2].strip().isdigit()]
    is_factored = 2 * len(lines) > len(body[:_SAMPLE]) and (all(holds) or 2 * sum(composites) > len(composites))
    if not is_factored or given.get("column", "1") != "1":
        return []
    rows = (Row(i, [found[1], found[2].strip()] if (found := _LINE.fullmatch(line)) else [line]) for i, line in body)
    note = "The lines were read as numbers with their factors. The first number of each line was taken."
    return [Reading(grid_of(rows, above, note), "The numbers before their factors", {}, 0)]
