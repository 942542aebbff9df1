"""Primo's format 4, in which large proofs are published, and which gp writes with `primecertexport(c, 1)`.

A step has no type and no N: its letters tell its kind, and it is about the R that the step before it left.
"""

import re

from primality.certificates.formats.fields import check_count, integer
from primality.certificates.model import Block, Bls15, Claim, Ecpp, Pocklington
from primality.core.digits import MAX_DIGITS
from primality.core.errors import InputError, quoted
from primality.core.generators import TICK, Quiet

_HEXADECIMAL = re.compile(r"(-?)(?:\$|0x)([0-9A-Fa-f]++)")
_KINDS = ("SB", "SQ", "SWJT", "SWABT")
_MOST_BITS = 50_000_000
"""In the N of all the steps together. A step's text can be far shorter than its N."""


def twisted(n: int, q: int, m: int, a: int, b: int, t: int) -> Quiet[Ecpp]:
    """With L = T³ + AT + B, the point (TL, L²) lies on y² = x³ + AL²x + BL³."""

    def times(x: int, y: int) -> Quiet[int]:
        yield TICK
        return x * y % n if n else 0

    value = yield from times((yield from times(t, t)) + a, t)
    value += b
    square = yield from times(value, value)
    cube = yield from times(square, value)
    a, b = (yield from times(a, square)), (yield from times(b, cube))
    return Ecpp(n, q, a, b, m, (yield from times(t, value)), square)


def coefficients(j: int, n: int) -> tuple[int, int]:
    """A and B for the invariant J."""
    k = j * (1728 - j) % n if n else 0
    return 3 * k, 2 * k * (1728 - j)


def _number(text: str, where: str) -> int:
    if not (match := _HEXADECIMAL.fullmatch(text)):
        return integer(text, where)
    if len(match[2]) > 0.8305 * MAX_DIGITS:
        raise InputError(f"{where}: a number has more than {MAX_DIGITS:,} digits.")
    return int(match[1] + match[2], 16)


def _sections(text: str) -> Quiet[list[tuple[str, dict[str, str]]]]:
    """Only the header, the candidate and the steps. The others hold comments, times and signatures."""
    sections: list[tuple[str, dict[str, str]]] = []
    values: dict[str, str] | None = None
    for number, line in enumerate(map(str.strip, text.splitlines()), 1):
        if heading := re.fullmatch(r"\[(.{1,60})\]", line):
            title = heading[1].lower()
            values = {} if re.fullmatch(r"[0-9]+|candidate|primo - primality certificate", title) else None
            if values is not None:
                sections.append((title, values))
                check_count(len(sections))
        elif values is not None and line and not line.startswith(";"):
            name, equals, value = (part.strip() for part in line.partition("="))
            if not equals or name.upper() in values:
                raise InputError(f"Line {number}: {quoted(line)} is not a new name, an equals sign and a value.")
            values[name.upper()] = value
        if number % 1000 == 0:
            yield TICK
    return sections


def _step(n: int, given: dict[str, str], where: str) -> Quiet[Block]:
    if not any(set(kind) == set(given) for kind in _KINDS):
        raise InputError(f"{where} should have the values {', or '.join(map(' '.join, _KINDS))}.")
    v = {}
    for name, text in given.items():
        v[name] = _number(text, f"{where}, value {name}")
        yield TICK
    m = n + 1 - v["W"] if "W" in v else n + 1 if "Q" in v else n - 1
    # An S that does not divide m leaves R = 0, which the verifier rejects.
    r = m // v["S"] if v["S"] > 0 and m % v["S"] == 0 else 0
    if "Q" in v:
        return Bls15(n, r, 1 + v["Q"] % 2, v["Q"])
    if "W" not in v:
        return Pocklington(n, r, v["B"])
    a, b = coefficients(v["J"], n) if "J" in v else (v["A"], v["B"])
    return (yield from twisted(n, r, m, a, b, v["T"]))


def read(text: str) -> Quiet[Claim]:
    sections = yield from _sections(text)
    titles = [title for title, _ in sections]
    if not titles or not titles[0].startswith("primo"):
        raise InputError("The line [PRIMO - Primality Certificate] does not come first.")
    if (version := sections[0][1].get("FORMAT", "")) != "4":
        raise InputError(f"This Primo certificate has format {quoted(version)}, and we read format 4.")
    if titles[1:2] != ["candidate"] or "N" not in sections[1][1]:
        raise InputError("The Primo certificate has no section [Candidate] with N, before its steps.")
    n = claimed = _number(sections[1][1]["N"], "The candidate")
    blocks: list[Block] = []
    bits = 0
    for index, (title, given) in enumerate(sections[2:], 1):
        if title != str(index):
            raise InputError(f"Step {index} is missing: the section {quoted(title)} stands in its place.")
        if (bits := bits + n.bit_length()) > _MOST_BITS:
            raise InputError(f"The steps are about numbers of more than {_MOST_BITS:,} bits in all.")
        blocks.append((yield from _step(n, given, f"Step {index}")))
        (n,) = blocks[-1].premises
    return Claim(claimed, tuple(blocks))
