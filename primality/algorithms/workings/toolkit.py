"""The workings that an expression can name. `reading.functions` has their other names."""

from inspect import unwrap
from typing import Any

from primality.algorithms.workings.bezout import BEZOUT, INVERSE
from primality.algorithms.workings.counting import PRIME_PI
from primality.algorithms.workings.crt import CRT
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.factorial import FACTORIAL
from primality.algorithms.workings.gcd import GCD
from primality.algorithms.workings.jacobi import JACOBI
from primality.algorithms.workings.lcm import LCM
from primality.algorithms.workings.order import ORDER
from primality.algorithms.workings.parts import primes_of
from primality.algorithms.workings.power import POWER
from primality.algorithms.workings.primitive_root import PRIMITIVE_ROOT
from primality.algorithms.workings.square_roots import SQUARE_ROOTS
from primality.algorithms.workings.totients import CARMICHAEL, PHI
from primality.reading.functions import LATER, add_working

TOOLKIT: dict[str, Calculation[Any, Any]] = {
    working.id: working
    for working in (
        POWER,
        GCD,
        BEZOUT,
        INVERSE,
        LCM,
        CRT,
        JACOBI,
        SQUARE_ROOTS,
        PHI,
        CARMICHAEL,
        ORDER,
        PRIMITIVE_ROOT,
        FACTORIAL,
        PRIME_PI,
    )
}
LATER.factorise = primes_of
for working in TOOLKIT.values():
    add_working(working.id, working.value, unwrap(working.run).__code__.co_argcount)
