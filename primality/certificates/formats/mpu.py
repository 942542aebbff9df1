"""The text format of Math::Prime::Util, as the manual of its `verify_prime` describes it."""

import re
from dataclasses import dataclass, field, fields

from primality.certificates.formats import primo
from primality.certificates.formats.fields import check_count, integer
from primality.certificates.model import MPU_KINDS, Block, Bls5, Claim, Ecpp, Lucas
from primality.core.digits import to_decimal
from primality.core.errors import InputError, quoted
from primality.core.generators import TICK, Quiet

HEADER = "[MPU - Primality Certificate]"


def _named_values(block: Block) -> list[tuple[str, int]]:
    if isinstance(block, Lucas):
        return [("N", block.n), *((f"Q[{i}]", q) for i, q in enumerate(block.factors, 1)), ("A", block.a)]
    if isinstance(block, Bls5):
        factors = [(f"Q[{i}]", q) for i, q in enumerate(block.factors)][1:]  # Q[0] = 2 is understood
        return [("N", block.n), *factors, *((f"A[{i}]", a) for i, a in enumerate(block.bases))]
    names = "nabmqxy" if isinstance(block, Ecpp) else vars(block)
    return [(name.upper(), getattr(block, name)) for name in names]


def write(certificate: Claim) -> str:
    lines = [HEADER, "Version 1.0", "", "Proof for:", f"N {to_decimal(certificate.n)}"]
    for block in certificate.blocks:
        lines += ["", f"Type {block.kind}", *(f"{name} {to_decimal(v)}" for name, v in _named_values(block))]
        if isinstance(block, Bls5):
            lines.append("----")
    return "\n".join(lines) + "\n"


@dataclass
class _Section:
    title: str
    line: int
    values: dict[str, int] = field(default_factory=dict)
    closed: bool = False

    def take(self, name: str) -> int:
        if name not in self.values:
            raise InputError(f"Line {self.line}: this block has no value {name}.")
        return self.values.pop(name)

    def factors(self) -> tuple[int, ...]:
        count = sum(name.startswith("Q[") for name in self.values)
        return tuple(self.take(f"Q[{i}]") for i in range(1, count + 1))

    def block(self) -> Quiet[Block]:
        kind = MPU_KINDS.get(self.title.lower())
        block: Block
        if self.title.upper() in ("ECPP3", "ECPP4"):
            n, s, r, t = map(self.take, "NSRT")
            a, b = map(self.take, "AB") if self.title.endswith("3") else primo.coefficients(self.take("J"), n)
            block = yield from primo.twisted(n, r, r * s, a, b, t)
        elif kind is None:
            raise InputError(f"Line {self.line}: blocks of type {quoted(self.title)} are not supported.")
        elif kind is Lucas:
            block = Lucas(self.take("N"), self.factors(), self.take("A"))
        elif kind is Bls5:
            if not self.closed:
                raise InputError(f"Line {self.line}: this BLS5 block does not end with a line of dashes.")
            factors = (2, *self.factors())
            block = Bls5(self.take("N"), factors, tuple(self.values.pop(f"A[{i}]", 2) for i in range(len(factors))))
        else:
            block = kind(**{entry.name: self.take(entry.name.upper()) for entry in fields(kind)})
        for name in self.values:
            raise InputError(f"Line {self.line}: the value {quoted(name)} does not belong in this block.")
        return block


def _sections(lines: list[str], first: int) -> Quiet[list[_Section]]:
    sections: list[_Section] = []
    for number, line in enumerate(lines[first:], first + 1):
        if not line or line.startswith("#") or re.fullmatch(r"Version\s+1\.\d+|Base\s+10", line):
            continue
        if line.startswith(("Version ", "Base ")):
            raise InputError(f"Line {number}: only version 1 in base 10 is supported, not {quoted(line)}.")
        if line == HEADER:
            raise InputError(f"Line {number}: a second certificate starts here. Verify one at a time.")
        if line == "Proof for:" or line.startswith("Type "):
            sections.append(_Section(line.removeprefix("Type ").strip(), number))
            check_count(len(sections))
        elif sections and line.startswith("-"):
            sections[-1].closed = True
        elif sections and not sections[-1].closed and len(words := line.split()) == 2:
            name = words[0].upper()
            if name in sections[-1].values:
                raise InputError(f"Line {number}: {quoted(name)} is given twice in one block.")
            sections[-1].values[name] = integer(words[1], f"Line {number}")
            check_count(len(sections[-1].values))
            yield TICK
        else:
            raise InputError(f"Line {number}: {quoted(line)} is not a name followed by a number in a block.")
    return sections


def read(text: str) -> Quiet[Claim]:
    lines = [line.strip() for line in text.splitlines()]
    if HEADER not in lines:
        raise InputError(f"The line {HEADER} is missing.")
    sections = yield from _sections(lines, lines.index(HEADER) + 1)
    if not sections or sections[0].title != "Proof for:" or list(sections[0].values) != ["N"]:
        raise InputError("The certificate does not start with “Proof for:” and a line with N.")
    blocks = []
    for section in sections[1:]:
        blocks.append((yield from section.block()))
    return Claim(sections[0].take("N"), tuple(blocks))
