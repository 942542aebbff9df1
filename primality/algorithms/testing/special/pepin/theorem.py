from collections.abc import Sequence

from primality.algorithms.testing.conditional.lehmann.steps import HalfPower
from primality.algorithms.testing.endings import Prime, Undecided, Witness
from primality.algorithms.testing.special.pepin.steps import FermatNumber, PepinStep
from primality.algorithms.testing.special.powers import power
from primality.algorithms.testing.special.proth.steps import SignDecides
from primality.algorithms.testing.special.proth.theorem import minus_one_base
from primality.arithmetic.integers import signed
from primality.core.generators import Narrated


def pepin(n: int, bases: Sequence[int] | None) -> Narrated[PepinStep, Prime | Witness | Undecided]:
    """A Fermat number F = 2^(2^k) + 1 with k ≥ 1 is prime iff
    3^((F−1)/2) ≡ −1 (mod F).

    >>> from primality import run
    >>> run("F5", "pepin").evidence["residue"]
    10324303
    """
    k = (n.bit_length() - 1).bit_length() - 1
    yield FermatNumber(k)
    if bases:  # F is a Proth number
        found = yield from minus_one_base(n, bases)
        return Prime() if isinstance(found, int) else found
    x = signed((yield from power(3, (n - 1) // 2, n)), n)
    yield HalfPower(3, x, n)
    yield SignDecides(x == -1)
    return Prime() if x == -1 else Witness(3)
