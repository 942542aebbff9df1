"""(x + a)^n modulo (n, x^r − 1), squaring by squaring."""

from primality.algorithms.workings.lines import Omitted, kept_indices, kept_lines, lines_table
from primality.arithmetic import polynomials
from primality.arithmetic.kernels import cyclic_power
from primality.core.generators import Progress, Quiet, silently
from primality.core.markup import named, plus, shortened_polynomial
from primality.core.records import Record, Small
from primality.reports.blocks import Cell
from primality.reports.question import Answer, Question
from primality.reports.report import Kept

TERMS_KEPT = 12


class PolynomialLine(Record):
    exponent: int
    operation: str
    highest: list[list[int]]
    """Pairs of an exponent and a coefficient, descending."""
    count: Small


class Lines(Record):
    lines: list[PolynomialLine]


def _cells(line: PolynomialLine) -> list[Cell]:
    return [line.exponent, line.operation, shortened_polynomial(line.highest, line.count)]


class PolynomialPower(Question):
    a: int
    r: int
    n: int

    def work(self) -> Quiet[Answer]:
        a, r, n = self.a, self.r, self.n
        binomial, name = [[0, a], [1, 1]], f"x {plus(a)}"
        lines: Kept[PolynomialLine] = kept_lines(TERMS_KEPT * n.bit_length())
        exponents = [1]
        for bit in f"{n:b}"[1:]:
            exponents += [2 * exponents[-1], 2 * exponents[-1] + 1][: 1 + int(bit)]
        terms = polynomials.sparse(polynomials.dense(binomial, r, n))
        for i, after_gap in kept_indices(lines, len(exponents)):
            e = exponents[i]
            if after_gap:
                terms = yield from silently(cyclic_power(binomial, e, r, n))
            elif e % 2 == 0:
                terms = yield from silently(cyclic_power(terms, 2, r, n))
            elif e > 1:
                shifted = [term for k, c in terms for term in ([k, a * c], [k + 1, c])]
                terms = polynomials.sparse(polynomials.dense(shifted, r, n))
            operation = "start" if e == 1 else f"times {name}" if e % 2 else "square"
            lines.add(PolynomialLine(e, operation, terms[: -TERMS_KEPT - 1 : -1], len(terms)))
            yield Progress(i / len(exponents))
        modulus = f"modulo ({named(n, 'n')}, x^{{{r}}} − 1)"
        caption = f"The bits of n from the left. Each x^{{{r}}} is replaced by 1, and each coefficient reduced"
        blocks = [lines_table(caption, ["Exponent", "How", f"The power of {name}"], lines, _cells)]
        result = shortened_polynomial(lines.latest.highest, lines.latest.count)
        sentence = f"({name})^{{{named(n, 'n')}}} is {result} {modulus}."
        return Answer(sentence, blocks, [Lines(lines.items), Omitted(lines.omitted)])
