from primality.algorithms.entry import Example
from primality.algorithms.workings.board import Board
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.totients.theorem import carmichael, phi
from primality.core.digits import abbreviated
from primality.core.errors import InputError


def _check(n: int) -> None:
    if n < 1:
        raise InputError(f"φ and λ need a number above 0, not {abbreviated(n, 20)}.")


PHI = Calculation(
    id="phi",
    name="Euler's function φ",
    run=phi,
    report=Board,
    check=_check,
    explanation="φ(n) counts the numbers from 1 to n that share no factor with n. They are called the units "
    "modulo n. Up to a prime power p^{k}, every p-th number is no unit. The counts for the prime powers in n multiply.",
    formula=r"\varphi(p^k) = p^{k-1}(p-1), \quad \varphi(n) = \prod \varphi(p^k)",
    applies_to="any n above 0 that can be factored",
    cost="factoring n",
    examples=(Example("A Carmichael number", "phi(561)"), Example("With prime powers", "phi(360)")),
)

CARMICHAEL = Calculation(
    id="carmichael",
    name="Carmichael's function λ",
    run=carmichael,
    report=Board,
    check=_check,
    explanation="λ(n) is the least exponent k above 0 with a^{k} ≡ 1 (mod n) for every a that shares no factor with "
    "n. For a prime power it is Euler's φ, except that it is half of that for 8, 16, 32 and so on. For n it is the "
    "least common multiple of these. A composite n is a Carmichael number exactly when λ(n) divides n − 1.",
    formula=r"\lambda(n) = \operatorname{lcm}\, \lambda(p^k)",
    applies_to="any n above 0 that can be factored",
    cost="factoring n",
    examples=(Example("80 divides 560", "carmichael(561)"), Example("With a power of 2", "carmichael(360)")),
)
