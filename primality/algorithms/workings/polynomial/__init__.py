from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.polynomial.pace import gauge
from primality.algorithms.workings.polynomial.report import CyclicReport
from primality.algorithms.workings.polynomial.theorem import binomial_power
from primality.core.gauges import gauged

POLYNOMIAL_POWER = Calculation(
    id="polynomial-power",
    name="A power of x + a",
    run=gauged(binomial_power, gauge),
    report=CyclicReport,
)
