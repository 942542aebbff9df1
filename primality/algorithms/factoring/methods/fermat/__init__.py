from primality.algorithms.entry import Example
from primality.algorithms.factoring.methods.entry import named_method, root_of
from primality.algorithms.factoring.methods.fermat.pace import gauge
from primality.algorithms.factoring.methods.fermat.report import SquaresReport
from primality.algorithms.factoring.methods.fermat.theorem import fermat
from primality.core.gauges import gauged

METHOD = named_method(
    "fermat",
    gauged(fermat, gauge),
    SquaresReport,
    name="Fermat's difference of squares",
    explanation="If n = a^{2} − b^{2}, then n = (a − b)(a + b). So start with the first a whose square is at least n, "
    "and count upwards until a^{2} − n is a square. Two factors that are close together are found at once, "
    "however long they are. That is why the two primes of an RSA key must be far apart.",
    formula=r"n = a^2 - b^2 = (a - b)(a + b)",
    applies_to="an odd number with two factors close to √n",
    cost="for n = pq, about (q − p)^{2} / (8√n) tries",
    seconds=lambda n: 1e-7 * root_of(n, 2),
    quick_if="two factors are very close together",
    finds_small_factors=False,
    examples=(
        Example("5959, by hand", "factor(5959)"),
        Example("Two close primes of 51 digits", "factor((10^50+151)*(10^50+447))"),
    ),
)
