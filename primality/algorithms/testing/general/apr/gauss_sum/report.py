from collections.abc import Iterator

from primality.algorithms.testing.general.apr.gauss_sum.steps import Conjugate, GaussPower, GaussRoot, GaussStep
from primality.algorithms.testing.general.cyclotomy.sums import Character, RootOfUnity, in_zeta, term_table, zeta
from primality.algorithms.workings.entry import WorkingReport
from primality.core.markup import counted
from primality.reports.blocks import Block, Cell, facts
from primality.reports.report import said


class GaussReport(WorkingReport[GaussStep, RootOfUnity]):
    _character: Character | None = None
    _root: GaussRoot | None = None

    def __init__(self, n: int, p: int, k: int, q: int) -> None:
        super().__init__(n)
        self._p, self._q = p, q
        self._sums: list[list[int]] = [[], []]

    def take(self, step: GaussStep) -> None:
        match step:
            case Character():
                self._character = step
            case GaussPower():
                self._sums[0] = step.power
            case Conjugate():
                self._sums[1] = step.conjugate
            case GaussRoot():
                self._root = step

    def _coefficient(self, f: list[int], a: int) -> str:
        """Of ζ_q^a. Its coordinates are for ζ_p … ζ_p^(p−1), and the last power is minus the sum of those below."""
        column = [0, *f[a - 1 :: self._q - 1]]
        return in_zeta([(c - column[-1]) % self.n for c in column[:-1]], self.n) if f else ""

    def blocks(self) -> Iterator[Block]:
        if not self._character:
            return
        p, q, logarithms = self._p, self._q, self._character.logarithms

        def cells(a: int) -> list[Cell]:
            return [a, logarithms[a], zeta(p, logarithms[a]), *(self._coefficient(f, a) for f in self._sums)]

        yield from said(self._character)
        yield facts(("The Gauss sum", f"G(χ) = Σ χ(a) ζ_{{{q}}}^{{a}}, with {counted(q - 1, 'term')}"))
        caption = f"The coefficient of each ζ_{{{q}}}^{{a}} modulo n, where ζ is ζ_{{{p}}}"
        columns = ["a", "i", "χ(a), in G(χ)", "In G(χ)^{n}", "In G(χ^{n})"]
        yield from term_table(caption, columns, range(1, q), p * self.n.bit_length(), cells)
        yield from said(self._root)

    def conclusion(self, ending: RootOfUnity) -> str:
        return f"For p = {self._p} and q = {self._q}, the Gauss sum gives {ending.named(self._p)}."
