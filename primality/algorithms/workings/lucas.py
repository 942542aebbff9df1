"""Terms of Lucas sequences, by doubling."""

from primality.algorithms.workings.lines import Omitted, Value, kept_indices, kept_lines, lines_table
from primality.arithmetic.kernels import lucas_sequence
from primality.core.generators import TICK, Quiet, done
from primality.core.markup import named, number, operand
from primality.core.records import Record, Small
from primality.reports.blocks import Cell, facts, paragraph
from primality.reports.question import Answer, Question
from primality.reports.report import Kept


class LucasLine(Record):
    bit: Small
    index: int
    u: int
    v: int
    q_power: int


class Lines(Record):
    lines: list[LucasLine]


def _cells(line: LucasLine) -> list[Cell]:
    return [line.bit, line.index, line.u, line.v, line.q_power]


class LucasTerms(Question):
    """U_k and V_k modulo an odd n, for k ≥ 1."""

    p: int
    q: int
    k: int
    n: int

    def work(self) -> Quiet[Answer]:
        p, q, k, n = self.p, self.q, self.k, self.n
        d, half = p * p - 4 * q, (n + 1) // 2
        lines: Kept[LucasLine] = kept_lines(2 * n.bit_length())
        u, v, qk = 0, 2, 1
        for i, after_gap in kept_indices(lines, k.bit_length()):
            index = k >> k.bit_length() - 1 - i
            if after_gap:
                u, v, qk = yield from lucas_sequence(p, q, index >> 1, n)
            u, v, qk = u * v % n, (v * v - 2 * qk) % n, qk * qk % n
            if index & 1:
                u, v, qk = (p * u + v) * half % n, (d * u + p * v) * half % n, qk * q % n
            lines.add(LucasLine(index & 1, index, u, v, qk))
            yield TICK
        blocks = [
            facts(
                (
                    "The sequences",
                    f"P = {number(p)}, Q = {number(q)}, D = P² − 4Q = {number(d)}, from U_{{0}} = 0 and V_{{0}} = 2",
                ),
                ("At each bit, double k", "U_{2k} = U_{k}V_{k} and V_{2k} = V_{k}^{2} − 2Q^{k}"),
                ("At a bit 1, then add one", "2U_{k+1} = PU_{k} + V_{k} and 2V_{k+1} = DU_{k} + PV_{k}"),
            ),
            lines_table("The bits of the index, from the left", ["Bit", "k", "U_{k}", "V_{k}", "Q^{k}"], lines, _cells),
        ]
        name = named(k, "k")
        sentence = f"U_{{{name}}} ≡ {number(u)} and V_{{{name}}} ≡ {number(v)} (mod {named(n, 'n')})."
        return Answer(sentence, blocks, [Lines(lines.items), Omitted(lines.omitted)])


class SquareLessTwo(Question):
    """The next term of the Lucas-Lehmer sequence."""

    s: int
    n: int

    def work(self) -> Quiet[Answer]:
        exact = self.s**2 - 2
        quotient, value = divmod(exact, self.n)
        written = f"{operand(self.s)}^{{2}} − 2"
        line = paragraph(f"{written} = {number(exact)} = {operand(quotient)} · {number(self.n)} + {number(value)}.")
        return done(Answer(f"{written} ≡ {number(value)} (mod {number(self.n)}).", [line], [Value(value)]))
