"""The Jacobi sum behind a cell of the grid."""

from primality.algorithms.testing.general.apr_cl.theorem import jacobi_product
from primality.algorithms.testing.general.cyclotomy.steps import Pair
from primality.algorithms.testing.general.cyclotomy.sums import character, in_zeta, zeta
from primality.algorithms.workings.lines import kept_indices, kept_lines, lines_table
from primality.algorithms.workings.power import ModularPower
from primality.arithmetic.cyclotomic import Cyclotomic, discrete_logarithms
from primality.core.generators import Quiet
from primality.core.markup import counted
from primality.core.records import Record, Small
from primality.reports.blocks import Cell, facts, paragraph
from primality.reports.question import Answer, Question
from primality.reports.report import Kept


class JacobiLines(Record):
    exponents: list[Small]
    """Of ζ, in the terms that are kept."""
    sum: list[int]
    product: list[int]
    h: Small | None


def _recipe(p: int, k: int) -> str:
    conjugates = f"the product of σ_{{x}}^{{−1}}(J)^{{⌊nx/{p**k}⌋}}"
    if p > 2:
        return f"{conjugates} over the units x modulo {p**k}, where σ_{{x}} takes ζ to ζ^{{x}}"
    if k == 2:
        return "(qJ²)^{⌊n/4⌋}, times J² if n ≡ 3 (mod 4)"
    return (
        f"{conjugates} over x ≡ 1 or 3 (mod 8), with J(χ, χ) J(χ², χ) for J, "
        "and times the square of a sum of order 8 if n ≡ 5 or 7 (mod 8)"
    )


class JacobiSum(Question):
    n: int
    p: int
    k: int
    q: int

    def work(self) -> Quiet[Answer]:
        n, p, k, q = self.n, self.p, self.k, self.q
        if (p, k) == (2, 1):
            power = yield from ModularPower(-q, (n - 1) // 2, n).work()
            why = f"For order 2 no sum is needed: the Gauss sum's square is ±{q}, and the root of unity is this power."
            return Answer(power.sentence, [paragraph(why), *power.blocks], power.records)
        ring, logarithms = Cyclotomic(p, k, n), (yield from discrete_logarithms(q))
        order, total = ring.order, (yield from ring.jacobi_sum(q, 1, 1))
        product = yield from jacobi_product(ring, Pair(p, k, q))
        h = ring.root_of_unity(product)
        lines: Kept[int] = kept_lines(q.bit_length())
        for i, _ in kept_indices(lines, q - 2):
            lines.add(i + 2)

        def cells(x: int) -> list[Cell]:
            return [x, logarithms[x], logarithms[1 - x], zeta(order, logarithms[x] + logarithms[1 - x])]

        outcome = "no root of unity" if h is None else f"the root of unity {zeta(order, h)}"
        blocks = [
            paragraph(character(order, q)),
            lines_table(
                f"The {counted(q - 2, 'term')} of J = Σ χ(x) χ(1 − x)",
                ["x", "i for x", "i for 1 − x", "Term"],
                lines,
                cells,
            ),
            facts(
                (f"J, with ζ = ζ_{{{order}}}", in_zeta(total, n)),
                ("S", _recipe(p, k)),
                ("S mod n", in_zeta(product, n) + ("" if h is None else f", which is {zeta(order, h)}")),
            ),
        ]
        exponents = [(logarithms[x] + logarithms[1 - x]) % order for x in lines.items]
        sentence = f"For order {order} and q = {q}, the Jacobi sum gives {outcome}."
        return Answer(sentence, blocks, [JacobiLines(exponents, total, product, h)])
