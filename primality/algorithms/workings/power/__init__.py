from primality.algorithms.entry import Example
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.power.report import PowerReport
from primality.algorithms.workings.power.theorem import modular_power
from primality.reading.operations import modulus

POWER = Calculation(
    id="power",
    name="Repeated squaring",
    run=modular_power,
    report=PowerReport,
    check=lambda a, e, n: modulus(n),
    explanation="Squaring a power doubles its exponent. So a few squarings reach any exponent, guided by its "
    "binary digits, which are called bits. Each product is reduced modulo n at once, so the numbers stay small. "
    "Some books read the bits from the right and others from the left. Both ways are shown.",
    formula=r"a^{2k} = (a^k)^2, \quad a^{2k+1} = (a^k)^2 \cdot a",
    applies_to="a^{e} mod n",
    cost="one or two products for each bit of e",
    examples=(Example("2^{35} mod 561", "2^35 mod 561"), Example("Pépin's test of F_{5}", "3^2^31 mod F5")),
)
