from collections.abc import Iterator

from primality.algorithms.testing.general.perfect_powers.steps import RootTried
from primality.arithmetic.powers import WHOLE_ROOTS_BELOW
from primality.reports.blocks import Block, Cell, marked, table
from primality.reports.report import Kept


def roots_table(n: int, tried: Kept[RootTried]) -> Iterator[Block]:
    def cells(step: RootTried) -> list[Cell]:
        power = step.root**step.exponent if n < WHOLE_ROOTS_BELOW else "not n"
        return [step.exponent, step.root, marked("n", "fail") if step.exact else power]

    if tried.count:
        caption = "For each prime k with 2^{k} ≤ n, " + (
            "b is the k-th root of n, rounded down"
            if n < WHOLE_ROOTS_BELOW
            else "b is the one number of the right length whose power could end in the same bits as n"
        )
        yield table(caption, ["k", "b", "b^{k}"], tried.rows(cells), shown=4)
