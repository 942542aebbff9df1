"""The optional extra gmpy2. Loading it takes as long as many small tests do, so that waits until it would pay.

Callers look the three functions up in this module at each use, since `load` replaces them.
"""

import math
import sys
from collections.abc import Callable
from contextlib import suppress
from importlib.util import find_spec

from primality.arithmetic import integers

INSTALLED = find_spec("gmpy2") is not None
_LOADING_SECONDS = 0.02

integer: Callable[[int], int] = int
"""Converts to the fastest integer type at hand. Results must be turned back into `int`."""
gcd: Callable[[int, int], int] = math.gcd
jacobi: Callable[[int, int], int] = integers.jacobi
loaded = False
pending = INSTALLED
"""It is installed, and has not been tried yet."""
_spent = 0.0


def load() -> None:
    global integer, gcd, jacobi, loaded, pending
    with suppress(ImportError):
        import gmpy2

        integer, gcd, jacobi, loaded = gmpy2.mpz, gmpy2.gcd, gmpy2.jacobi, True
    pending = False


def expect(seconds: float) -> None:
    """Work is ahead that would take this long on Python's own integers."""
    global _spent
    _spent += seconds
    if pending and (_spent > _LOADING_SECONDS or "gmpy2" in sys.modules):
        load()
