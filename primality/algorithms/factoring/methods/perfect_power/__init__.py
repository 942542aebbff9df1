from primality.algorithms.entry import Example
from primality.algorithms.factoring.methods.entry import named_method
from primality.algorithms.factoring.methods.perfect_power.pace import gauge
from primality.algorithms.factoring.methods.perfect_power.report import RootsReport
from primality.algorithms.factoring.methods.perfect_power.theorem import perfect_power
from primality.core.gauges import gauged

METHOD = named_method(
    "perfect-power",
    gauged(perfect_power, gauge),
    RootsReport,
    name="Bernstein's perfect powers",
    explanation="A perfect power is a number x^{p} with p above 1. For each prime p, work out the p-th root of n to "
    "only a few more binary digits, or bits, than x can have. If that is close to a whole number x, compare x^{p} "
    "with n, starting with their first bits. Nearly every wrong x is dismissed after very little work. "
    "This is the first step of the AKS test.",
    formula=r"n = x^p, \quad x \approx y^{-1/p}, \quad y \approx 1/n",
    applies_to="a perfect power",
    cost="little more than a few products of numbers as long as n",
    examples=(
        Example("2197, by hand", "factor(2197)"),
        Example("A near miss", "factor(2198)"),
        Example("6^{10}", "factor(6^10)"),
        Example("A power of 331 digits", "factor((10^30+57)^11)"),
    ),
)
