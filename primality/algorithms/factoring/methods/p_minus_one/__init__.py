from primality.algorithms.entry import Example
from primality.algorithms.factoring.methods.entry import named_method
from primality.algorithms.factoring.methods.p_minus_one.pace import gauge
from primality.algorithms.factoring.methods.p_minus_one.report import PowersReport
from primality.algorithms.factoring.methods.p_minus_one.theorem import p_minus_one
from primality.arithmetic.kernels.reference import product_seconds
from primality.core.gauges import gauged
from primality.reading.options import Option

METHOD = named_method(
    "p-minus-1",
    gauged(p_minus_one, gauge),
    PowersReport,
    name="Pollard's p − 1",
    options=(
        Option("base", "Base", "The number a whose powers are taken.", default="2", least=2),
        Option("bound", "Bound", "The last k for which the exponent k! is tried.", default="100000", least=2),
    ),
    explanation="Let p be an unknown prime factor of n. By Fermat's little theorem, a^{m} − 1 is a multiple of p "
    "whenever m is a multiple of p − 1. So try m = 2!, 3!, 4! and so on, and take the gcd with n each time. "
    "This soon works if p − 1 has only small prime factors, however large p is.",
    formula=r"p - 1 \mid k! \quad {}\implies p \mid \gcd(a^{k!} - 1,\ n)",
    applies_to="a number with a factor p for which p − 1 is a product of small primes",
    cost="one short power and one gcd for each k",
    seconds=lambda n: 1.5e7 * product_seconds(n),
    quick_if="p − 1 is a product of small primes for one of its factors p",
    examples=(
        Example("1739, by hand", "factor(1739)"),
        Example("A bound that is too small", "factor(1739)", {"bound": "5"}),
        Example("2^{67} − 1 needs another base", "factor(2^67-1)", {"base": "3"}),
    ),
)
