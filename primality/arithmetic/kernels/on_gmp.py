"""The optional gmpy2 extra: the reference kernels, handed GMP's integers instead of Python's."""

from collections.abc import Callable
from math import gcd
from typing import Any, TypeVar

from primality.arithmetic.forms import short_form
from primality.arithmetic.integers import jacobi
from primality.arithmetic.kernels import reference
from primality.core.generators import Quiet

try:
    import gmpy2
except ImportError:
    gmpy2 = None

T = TypeVar("T")

AVAILABLE = gmpy2 is not None
_ONE_PIECE_BITS = 8192
_FOLDING_BITS = 2500

fast_integer: Callable[[int], int] = gmpy2.mpz if AVAILABLE else int
"""Converts to the fastest integer type at hand. Results must be turned back into `int`."""
fast_gcd: Callable[[int, int], int] = gmpy2.gcd if AVAILABLE else gcd
fast_jacobi: Callable[[int, int], int] = gmpy2.jacobi if AVAILABLE else jacobi


def _as_ints(value: Any) -> Any:
    return [_as_ints(item) for item in value] if isinstance(value, list) else int(value)


def _is_one_piece(n: int) -> bool:
    """GMP's own power cannot be stopped, and knows no special form."""
    return n.bit_length() <= _FOLDING_BITS or (n.bit_length() <= _ONE_PIECE_BITS and not short_form(n))


def call(kernel: Callable[..., Quiet[T]], arguments: tuple[Any, ...]) -> Quiet[T]:
    *rest, modulus = arguments
    value: Any
    if kernel is reference.power and _is_one_piece(modulus):
        value = gmpy2.powmod(*arguments)
    elif kernel is reference.count_primes:
        value = yield from kernel(*arguments)
    else:
        # The last argument is the modulus or defines it, and its type spreads to every residue.
        value = yield from kernel(*rest, gmpy2.mpz(modulus))
    converted: T = _as_ints(value)
    return converted
