from collections.abc import Iterator
from functools import partial

from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.probable.bases.report import BaseTable, Row
from primality.algorithms.testing.probable.miller_rabin.pace import CHAIN_END, chain_start
from primality.algorithms.testing.probable.miller_rabin.picture import squaring_tree
from primality.algorithms.testing.probable.miller_rabin.steps import (
    ChainFails,
    ChainPasses,
    ChainStart,
    Leap,
    RootOfOne,
    Split,
    Squaring,
    StrongStep,
    times_d,
)
from primality.algorithms.workings.gcd import GCD
from primality.algorithms.workings.power import POWER
from primality.core.markup import residue
from primality.core.records import Record, Small
from primality.reports.blocks import Block, Cell, marked, worked
from primality.reports.report import said
from primality.reports.shapes import Diagram

_COLUMNS_AHEAD = 8


class Terms(Record):
    chain: list[int]
    chain_omitted: Small | None = None

    def add(self, index: int, term: int, start: int) -> None:
        """The first `start` terms are kept, and the latest few."""
        self.chain.append(term)
        if len(self.chain) > start + CHAIN_END:
            del self.chain[start]
        if omitted := index + 1 - len(self.chain):
            self.chain_omitted = omitted

    def by_index(self, start: int) -> dict[int, int]:
        """Each term that is kept, by the number of squarings behind it."""
        return {i + (self.chain_omitted or 0) * (i >= start): term for i, term in enumerate(self.chain)}


class Chain(Terms):
    root: int | None = None
    factor: int | None = None


class StrongTable(BaseTable[StrongStep, Chain]):
    _split: Split | None = None
    _root: RootOfOne | None = None

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._start = chain_start(n)

    def take(self, step: StrongStep) -> None:
        match step:
            case ChainStart():
                self.trials.add(Row(step.base, Chain([step.value % self.n])))
            case ChainPasses() | ChainFails():
                self.conclude(step)
            case Squaring() | Leap():
                self.trials.latest.working.add(step.index, step.value % self.n, self._start)
            case Split():
                self._split = step
            case RootOfOne():
                chain = self.trials.latest.working
                self._root = self._root if self.witness else step
                chain.root, chain.factor = step.root, step.factor

    def _cells(self, indices: list[int], d: int, row: Row[Chain]) -> list[Cell]:
        a, chain = row.base, row.working
        terms = chain.by_index(self._start)
        last = max(terms)
        cells: dict[int, Cell] = {i: residue(x, self.n) for i, x in terms.items()}
        if chain.root:
            cells[last - (terms[last] == 1)] = marked(chain.root, "fail")
        elif terms[last] == self.n - 1 or chain.chain == [1]:
            cells[last] = marked(residue(terms[last], self.n), "key")
        elif row.passes is False:
            cells[last] = marked(terms[last], "fail")
        return [worked(cells[i], POWER(a, d << i, self.n)) if i in cells else "…" * (i < last) for i in indices]

    def blocks(self) -> Iterator[Block]:
        if not self._split:
            return
        yield from said(self._split)
        ahead = range(self._split.s if self._split.s <= _COLUMNS_AHEAD else 1)
        indices = sorted({*ahead, *(i for row in self.trials.items for i in row.working.by_index(self._start))})
        caption = "Squaring chains modulo n, with the deciding value marked"
        yield self.table(
            caption, [f"a^{{{times_d(i)}}}" for i in indices], partial(self._cells, indices, self._split.d)
        )
        if self._root:
            yield from said(self._root, working=GCD(self._root.root - 1, self.n))
        yield from self.conclusion()

    def diagram(self) -> Diagram | None:
        if not self._split:
            return None
        if not self.trials.count:
            return squaring_tree(self.n, self._split.s, None, [])
        row = self.trials.latest
        return squaring_tree(self.n, self._split.s, row.base, row.working.chain)

    def evidence(self, ending: Ending) -> Iterator[Record]:
        yield from super().evidence(ending)
        if self._split:
            yield self._split
