from primality.algorithms.testing.general.aks_lenstra_pomerance.power.theorem import power_modulo_f
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.polynomial.report import PolynomialReport

POWER_MODULO_F = Calculation(
    id="power-modulo-f",
    name="A power of x + a",
    run=power_modulo_f,
    report=lambda a, d, n: PolynomialReport(a, n, "f", "Each product is divided by f"),
)
