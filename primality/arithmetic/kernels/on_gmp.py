"""The optional gmpy2 extra: the reference kernels, handed GMP's integers instead of Python's."""

from collections.abc import Callable
from typing import Any, TypeVar

from primality.arithmetic import gmp
from primality.arithmetic.forms import short_form
from primality.arithmetic.kernels import counting, reference
from primality.core.generators import Quiet

T = TypeVar("T")

_ONE_PIECE_BITS = 8192
_FOLDING_BITS = 2500


def _as_ints(value: Any) -> Any:
    return [_as_ints(item) for item in value] if isinstance(value, list) else int(value)


def _is_one_piece(n: int) -> bool:
    """GMP's own power cannot be stopped, and knows no special form."""
    return n.bit_length() <= _FOLDING_BITS or (n.bit_length() <= _ONE_PIECE_BITS and not short_form(n))


def call_on_gmp(kernel: Callable[..., Quiet[T]], arguments: tuple[Any, ...]) -> Quiet[T]:
    *rest, modulus = arguments
    value: Any
    if kernel is reference.power and _is_one_piece(modulus):
        value = pow(rest[0], rest[1], gmp.integer(modulus))
    elif kernel is reference.count_primes or kernel is counting.crossed_out:
        value = yield from kernel(*arguments)
    else:
        # The last argument is the modulus or defines it, and its type spreads to every residue.
        value = yield from kernel(*rest, gmp.integer(modulus))
    converted: T = _as_ints(value)
    return converted
