"""(x + a)^n modulo (n, f), squaring by squaring."""

from primality.algorithms.testing.general.aks_lenstra_pomerance.periods import pairs_for, product_polynomial
from primality.algorithms.testing.general.aks_lenstra_pomerance.steps import glimpse
from primality.arithmetic.polynomials import Ring
from primality.core.generators import TICK, Quiet
from primality.core.markup import named
from primality.reports.blocks import Cell, table
from primality.reports.question import Answer, Question


class PowerModuloF(Question):
    """f follows from its degree d and from n."""

    a: int
    d: int
    n: int

    def work(self) -> Quiet[Answer]:
        a, n, name = self.a, self.n, f"x + {self.a}"
        ring = Ring((yield from product_polynomial(pairs_for(self.d, n), n)), n)
        power, exponent = [a % n, 1], 1
        rows: list[list[Cell]] = [[1, "start", name]]
        for bit in f"{n:b}"[1:]:
            power, exponent = ring.times(power, power), 2 * exponent
            rows.append([exponent, "square", glimpse(power, 8).text])
            if bit == "1":
                power, exponent = ring.times([a % n, 1], power), exponent + 1
                rows.append([exponent, f"times {name}", glimpse(power, 8).text])
            yield TICK
        caption = "The bits of n from the left. Each product is divided by f, and each coefficient reduced"
        sentence = f"({name})^{{{named(n, 'n')}}} is {glimpse(power, 8).text} modulo ({named(n, 'n')}, f)."
        return Answer(sentence, [table(caption, ["Exponent", "How", f"The power of {name}"], rows)], [])
