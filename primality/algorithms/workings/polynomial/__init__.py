from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.polynomial.report import PolynomialReport
from primality.algorithms.workings.polynomial.theorem import binomial_power

POLYNOMIAL_POWER = Calculation(
    id="polynomial-power",
    name="A power of x + a",
    run=binomial_power,
    report=lambda a, r, n: PolynomialReport(a, n, f"x^{{{r}}} − 1", f"Each x^{{{r}}} is replaced by 1"),
)
