from collections.abc import Iterable, Iterator

from primality.algorithms.testing.classical.lucas.steps import GeneratorFound, LucasStep
from primality.algorithms.testing.classical.n_minus_one.report import Search, order_cell
from primality.algorithms.testing.classical.n_minus_one.steps import OrderCheck
from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.probable.fermat.steps import FermatPower
from primality.core.records import Record
from primality.reports.blocks import Block, Cell, table
from primality.reports.report import Report, said


class LucasReport(Report[LucasStep, Ending]):
    _generator: GeneratorFound | None = None

    def __init__(self, n: int, with_proofs: bool = True) -> None:
        super().__init__(n)
        self._with_proofs = with_proofs
        self._search = Search(n)
        self._checks: dict[int, OrderCheck] = {}

    def take(self, step: LucasStep) -> None:
        match step:
            case OrderCheck():
                self._checks[step.factor] = step
            case GeneratorFound():
                self._generator = step
            case _:
                if isinstance(step, FermatPower):
                    self._checks = {}
                self._search.take(step)

    def _row(self, q: int) -> list[Cell]:
        return [q, order_cell(self._checks.get(q)), *([self._search.proved_by(q)] if self._with_proofs else [])]

    def _table(self) -> Iterator[Block]:
        if factored := self._search.factored:
            columns = ["Prime q", "a^{(n−1)/q} mod n", *(["q is proved prime by"] if self._with_proofs else [])]
            yield table("No smaller power may be 1", columns, map(self._row, factored.primes))
        yield from said(self._generator)

    def blocks(self) -> Iterator[Block]:
        return self._search.around(self._table())

    def evidence(self, ending: Ending) -> Iterable[Record]:
        return self._search.evidence(ending)
