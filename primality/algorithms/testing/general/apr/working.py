"""The Gauss sum behind a cell of the grid."""

from primality.algorithms.testing.general.apr.theorem import canonical, gauss_sum, matching_root, nth_power
from primality.algorithms.testing.general.cyclotomy.steps import Pair
from primality.algorithms.testing.general.cyclotomy.sums import character, in_zeta, zeta
from primality.algorithms.workings.lines import kept_lines, lines_table
from primality.arithmetic.cyclotomic import discrete_logarithms
from primality.core.generators import Quiet
from primality.core.markup import counted
from primality.core.records import Record, Small
from primality.reports.blocks import Cell, facts, paragraph
from primality.reports.question import Answer, Question
from primality.reports.report import Kept


class GaussLines(Record):
    logarithms: list[Small]
    power: list[int]
    h: Small | None


class GaussSum(Question):
    n: int
    p: int
    k: int
    q: int

    def work(self) -> Quiet[Answer]:
        n, p, q = self.n, self.p, self.q
        logarithms = yield from discrete_logarithms(q)
        power = yield from nth_power(n, Pair(p, 1, q))
        h = yield from matching_root(n, Pair(p, 1, q), power)
        conjugate = canonical(gauss_sum(logarithms, p, n % p), p, q, n)
        lines: Kept[int] = kept_lines(p * n.bit_length())
        for a in range(1, q):
            lines.add(a)

        def coefficient(f: list[int], a: int) -> str:
            """Of ζ_q^a. Its coordinates are for ζ_p … ζ_p^(p−1), and the last power is minus the sum of those below."""
            column = [0, *f[a - 1 :: q - 1]]
            return in_zeta([(c - column[-1]) % n for c in column[:-1]], n)

        def cells(a: int) -> list[Cell]:
            return [a, logarithms[a], zeta(p, logarithms[a]), coefficient(power, a), coefficient(conjugate, a)]

        eta = zeta(p, h or 0)
        blocks = [
            paragraph(character(p, q)),
            facts(("The Gauss sum", f"G(χ) = Σ χ(a) ζ_{{{q}}}^{{a}}, with {counted(q - 1, 'term')}")),
            lines_table(
                f"The coefficient of each ζ_{{{q}}}^{{a}} modulo n, where ζ is ζ_{{{p}}}",
                ["a", "i", "χ(a), in G(χ)", "In G(χ)^{n}", "In G(χ^{n})"],
                lines,
                cells,
            ),
            paragraph(
                "No root of unity turns the last column into the one before it, as one would for a prime."
                if h is None
                else f"The last column times η^{{−n}} = {zeta(p, -h * n)} is the one before it, with η = {eta}."
            ),
        ]
        outcome = "no root of unity" if h is None else f"the root of unity {eta}"
        sentence = f"For p = {p} and q = {q}, the Gauss sum gives {outcome}."
        return Answer(sentence, blocks, [GaussLines(logarithms[1:], power, h)])
