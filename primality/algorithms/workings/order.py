"""The order of a unit: it divides φ(n), so primes are taken out of φ(n) for as long as the power stays 1."""

from math import gcd, prod

from primality.algorithms.factoring import Budget, factorise
from primality.algorithms.workings.lines import Omitted, Value, kept_lines, lines_table
from primality.algorithms.workings.power import ModularPower
from primality.arithmetic.kernels import power
from primality.arithmetic.probable import PROVEN_BELOW
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import Progress, Quiet, silently
from primality.core.markup import factorisation, named, number
from primality.core.records import Record
from primality.reports.blocks import Cell, facts, note, paragraph
from primality.reports.question import Answer, Question, worked
from primality.reports.report import Kept

_BUDGET_SECONDS = 20
_POWERS_LISTED = 40


class OrderLine(Record):
    """residue = a^exponent, where the exponent is the order so far with this prime taken out."""

    prime: int
    exponent: int
    residue: int


class Lines(Record):
    phi: int
    lines: list[OrderLine]


def _primes_of(m: int, budget: Budget, hints: list[int]) -> Quiet[dict[int, int]]:
    yield Progress(note="Factoring")
    found = yield from silently(factorise(m, budget, hints))
    if found.cofactor > 1:
        raise InputError(f"The order needs the factors of {abbreviated(m, 30)}, which did not split in time.")
    return found.primes


class Order(Question):
    a: int
    n: int

    def _cells(self, line: OrderLine) -> list[Cell]:
        outcome = f"the order divides {named(line.exponent, 'k')}" if line.residue == 1 else "the order needs this q"
        return [line.prime, line.exponent, worked(line.residue, ModularPower(self.a, line.exponent, self.n)), outcome]

    def work(self) -> Quiet[Answer]:
        a, n, budget = self.a, self.n, Budget(_BUDGET_SECONDS)
        if (common := gcd(a, n)) > 1:
            shared = f"{abbreviated(a, 30)} and {abbreviated(n, 30)} share the factor {abbreviated(common, 30)}"
            raise InputError(f"There is no order: {shared}, so no power is 1.")
        in_n = yield from _primes_of(n, budget, [])
        order = phi = prod(p ** (k - 1) * (p - 1) for p, k in in_n.items())
        in_phi = yield from _primes_of(phi, budget, [m for p in in_n for m in (p, p - 1)])
        lines: Kept[OrderLine] = kept_lines(n.bit_length())
        for q, k in in_phi.items():
            for _ in range(k):
                lines.add(line := OrderLine(q, order // q, (yield from silently(power(a % n, order // q, n)))))
                yield Progress(lines.count / sum(in_phi.values()))
                if line.residue != 1:
                    break
                order //= q
        base, modulus = named(a, "a"), named(n, "n")
        blocks = [
            facts((f"φ({modulus}), the number of units", f"{number(phi)} = {factorisation(in_phi.items())}")),
            lines_table(
                f"The order divides φ({modulus}). Take out each prime q for as long as the power stays 1",
                ["q", "k", f"{base}^{{k}} mod {modulus}", "So"],
                lines,
                self._cells,
            ),
        ]
        if order <= _POWERS_LISTED:
            powers = ", ".join(number(pow(a, k, n)) for k in range(1, order + 1))
            blocks.append(paragraph(f"The powers of {base} are {powers}, and then they repeat."))
        if max([*in_n, *in_phi], default=0) >= PROVEN_BELOW:
            blocks.append(note("The factors above 2^{64} are probable primes."))
        generates = (
            "so it generates all the units" if order == phi else f"so it does not generate all {number(phi)} units"
        )
        sentence = f"{number(a)} has order {number(order)} modulo {number(n)}, {generates}."
        return Answer(sentence, blocks, [Value(order), Lines(phi, lines.items), Omitted(lines.omitted)])


def order_of(n: int, r: int) -> Order:
    """For a small r. A long n is reduced first, so that the question stays short."""
    return Order(n if n < 10**12 else n % r, r)
