"""Primo's formats 3 and 4, in which large proofs are published. gp writes format 4 with `primecertexport(c, 1)`.

A step has no N: it is about the R that the step before it left. In format 3 it gives its type and its R. In format 4
its letters tell its kind, and R is worked out.
"""

import re

from primality.certificates.formats.fields import MAX_BYTES, check_count, integer
from primality.certificates.model import Block, Bls15, Claim, Ecpp, Pocklington, Small, StatedBls15, StatedPocklington
from primality.core.digits import MAX_DIGITS
from primality.core.errors import InputError, quoted
from primality.core.generators import TICK, Quiet

_HEADER = "primo - primality certificate"
_HEXADECIMAL = re.compile(r"(-?)(?:\$|0x)([0-9A-Fa-f]++)")
_TYPES_IN_3 = {"0": "", "1": "SRB", "2": "SRQ", "3": "SRABT", "4": "SRJT"}
_KINDS_IN_4 = ("SB", "SQ", "SWJT", "SWABT")
_MOST_BITS = 4 * MAX_BYTES
"""In the N of all the steps together: as many as the largest file could spell out. Format 4 leaves them unwritten."""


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


def _numbers(given: dict[str, str], where: str) -> Quiet[dict[str, int]]:
    """Format 3 marks hexadecimal on the name, as in J$=-1F, and format 4 on the value, as in J=-$1F."""
    values: dict[str, int] = {}
    for marked, text in given.items():
        name = marked.removesuffix("$")
        if name in values:
            raise InputError(f"{where} has the value {name} twice.")
        if name != marked and not re.fullmatch(r"-?[0-9A-Fa-f]++", text):
            raise InputError(f"{where}, value {name}: {quoted(text)} is not a whole number in hexadecimal digits.")
        values[name] = _number(text if name == marked else re.sub(r"\A-?", r"\g<0>$", text), f"{where}, value {name}")
        yield TICK
    return values


def _title(line: str) -> str | None:
    line = line.strip()
    return line[1:-1].lower() if 3 <= len(line) <= 62 and line[0] == "[" and line[-1] == "]" else None


def without_comments(text: str) -> Quiet[str]:
    """Any text, with the lines from a Primo certificate's [Comments] to its candidate left empty.

    Comments are free text, so they may look like sections. The real candidate is the first that step 1 follows, or
    else the last.
    """
    lines = text.splitlines()
    start = end = previous = None
    in_certificate = False
    for i, line in enumerate(lines):
        if i % 1000 == 0:
            yield TICK
        title = _title(line)
        if start is not None and previous == _HEADER and re.match(r"(?i)\s*+format\s*+=", line):
            raise InputError(f"Line {i + 1}: a second certificate starts here. Verify one at a time.")
        if title == "1" and previous == "candidate":
            break
        in_certificate = in_certificate or title == _HEADER
        if title == "comments" and in_certificate and start is None:
            start = i
        elif title == "candidate":
            end = i
        previous = title or previous
    if start is None or (end is not None and end < start):
        return text
    end = len(lines) if end is None else end
    return "\n".join([*lines[:start], *[""] * (end - start), *lines[end:]])


def _sections(text: str) -> Quiet[list[tuple[str, dict[str, str]]]]:
    """Only the header, the candidate and the steps. The others hold times and signatures."""
    sections: list[tuple[str, dict[str, str]]] = []
    values: dict[str, str] | None = None
    for number, line in enumerate(map(str.strip, text.splitlines()), 1):
        if title := _title(line):
            if title == _HEADER and sections:
                raise InputError(f"Line {number}: a second certificate starts here. Verify one at a time.")
            values = {} if re.fullmatch(f"[0-9]+|candidate|{_HEADER}", title) else None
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


def _curve(n: int, r: int, m: int, v: dict[str, int]) -> Quiet[Ecpp]:
    a, b = coefficients(v["J"], n) if "J" in v else (v["A"], v["B"])
    return twisted(n, r, m, a, b, v["T"])


def _lucas_parameters(q: int) -> tuple[int, int]:
    """Primo writes only Q. Its P is 1 for an even Q, and 2 for an odd one."""
    return 1 + q % 2, q


def _step_in_3(n: int, given: dict[str, str], where: str) -> Quiet[Block]:
    if (kind := given.pop("TYPE", "")) not in _TYPES_IN_3:
        raise InputError(f"{where} should have a Type from 0 to 4.")
    if {name.removesuffix("$") for name in given} != set(names := _TYPES_IN_3[kind]):
        wanted = f"the values {' '.join(names)}" if names else "no values"
        raise InputError(f"{where} has type {kind}, so it should have {wanted}.")
    v = yield from _numbers(given, where)
    if kind == "0":
        return Small(n)
    if kind == "1":
        return StatedPocklington(n, v["R"], v["B"], v["S"])
    if kind == "2":
        return StatedBls15(n, v["R"], *_lucas_parameters(v["Q"]), v["S"])
    return (yield from _curve(n, v["R"], v["S"] * v["R"], v))


def _step_in_4(n: int, given: dict[str, str], where: str) -> Quiet[Block]:
    if not any(set(kind) == set(given) for kind in _KINDS_IN_4):
        raise InputError(f"{where} should have the values {', or '.join(map(' '.join, _KINDS_IN_4))}.")
    v = yield from _numbers(given, where)
    m = n + 1 - v["W"] if "W" in v else n + 1 if "Q" in v else n - 1
    # An S that does not divide m leaves R = 0, which the verifier rejects.
    r = m // v["S"] if v["S"] > 0 and m % v["S"] == 0 else 0
    if "Q" in v:
        return Bls15(n, r, *_lucas_parameters(v["Q"]))
    if "W" not in v:
        return Pocklington(n, r, v["B"])
    return (yield from _curve(n, r, m, v))


_STEP_READERS = {"3": _step_in_3, "4": _step_in_4}


def read(text: str) -> Quiet[Claim]:
    sections = yield from _sections(text)
    titles = [title for title, _ in sections]
    if titles[:1] != [_HEADER]:
        raise InputError("The line [PRIMO - Primality Certificate] does not come first.")
    if (version := sections[0][1].get("FORMAT", "")) not in _STEP_READERS:
        raise InputError(f"This Primo certificate has format {quoted(version)}, and we read formats 3 and 4.")
    candidate = sections[1][1] if titles[1:2] == ["candidate"] else {}
    if not (named := {name: value for name, value in candidate.items() if name in ("N", "N$")}):
        raise InputError("The Primo certificate has no section [Candidate] with N, before its steps.")
    n = claimed = (yield from _numbers(named, "The candidate"))["N"]
    blocks: list[Block] = []
    bits = 0
    for index, (title, given) in enumerate(sections[2:], 1):
        if title != str(index):
            raise InputError(f"Step {index} is missing: the section {quoted(title)} stands in its place.")
        if blocks and not blocks[-1].premises:
            raise InputError(f"Step {index - 1} has type 0, which ends a proof, but another step follows it.")
        if (bits := bits + n.bit_length()) > _MOST_BITS:
            raise InputError(f"The steps are about numbers of more than {_MOST_BITS:,} bits in all.")
        blocks.append((yield from _STEP_READERS[version](n, given, f"Step {index}")))
        (n,) = blocks[-1].premises or (n,)
    return Claim(claimed, tuple(blocks))
