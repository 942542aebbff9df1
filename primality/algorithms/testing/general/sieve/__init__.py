from primality.algorithms.entry import Example
from primality.algorithms.testing.entry import GENERAL, PrimalityTest
from primality.algorithms.testing.general.sieve.report import SieveReport
from primality.algorithms.testing.general.sieve.theorem import sieve
from primality.algorithms.testing.general.sieve.window import WHOLE_RANGE_UP_TO
from primality.core.verdict import Verdict
from primality.reading.options import Option

LIMIT = 10**14

ALGORITHM = PrimalityTest(
    id="sieve",
    name="Sieve of Eratosthenes",
    phrase="the sieve of Eratosthenes",
    group=GENERAL,
    guarantee=Verdict.PRIME,
    run=sieve,
    report=SieveReport,
    explanation="Write down the numbers up to n. Take the first that is not crossed out, and cross out its "
    "multiples; repeat until you pass √n. What is left is prime. For one number this is wasteful, but it is "
    "the fastest way to list or count all the primes in a range.",
    formula=r"\text{cross out } p^2,\ p^2+p,\ \dots \quad \text{for each prime } p \le \sqrt{n}",
    cost="n log log n steps for the whole range",
    seconds=lambda n: 1e-9 * n if n <= WHOLE_RANGE_UP_TO else 2e-7 * n**0.5,
    examples=(Example("Cross out up to 120", "120"), Example("Count the primes up to a billion", "10^9")),
    options=(
        Option(
            "start",
            "Count from",
            "Primes are counted from here to n. Left out: from 2, or above 2^30 the last 1,000 numbers.",
            least=0,
            most=LIMIT,
            for_one_number=True,
        ),
    ),
    applies_to="n up to 10^{14}",
    refusal=lambda n: "The sieve stops at 10^14, because it keeps every prime up to √n." if n > LIMIT else None,
    least=2,
    odd_only=False,
)
