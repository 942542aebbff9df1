from collections.abc import Iterable, Iterator

from primality.algorithms.testing.classical.lucas.steps import GeneratorFound, LucasStep
from primality.algorithms.testing.classical.n_minus_one.report import Search, factors_table, order_cell
from primality.algorithms.testing.classical.n_minus_one.steps import OrderCheck
from primality.algorithms.testing.endings import Ending
from primality.algorithms.testing.probable.fermat.steps import FermatPower
from primality.algorithms.workings.order.picture import ring_of_powers
from primality.core.records import Record
from primality.reports.blocks import Block
from primality.reports.report import Report, said
from primality.reports.shapes import Diagram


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

    def _table(self) -> Iterator[Block]:
        if factored := self._search.factored:
            rows = {q: [order_cell(self._checks.get(q))] for q in factored.primes}
            proved = self._search.proved if self._with_proofs else None
            caption = "The proof needs a base for which none of these powers is 1"
            yield factors_table(caption, ["Prime q", "a^{(n−1)/q} mod n"], rows, proved)
        yield from said(self._generator)

    def blocks(self) -> Iterator[Block]:
        return self._search.around(self._table())

    def diagram(self) -> Diagram | None:
        if not (fermat := self._search.fermat):
            return ring_of_powers(self.n, None, 0, all_numbers=True) if self._search.factored else None
        q = 1 if self._generator else next(reversed(self._checks), 1)
        return ring_of_powers(self.n, fermat.base, (self.n - 1) // q, all_numbers=True)

    def evidence(self, ending: Ending) -> Iterable[Record]:
        return self._search.evidence(ending)
