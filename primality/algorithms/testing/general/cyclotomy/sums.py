"""What the working of a Gauss sum and of a Jacobi sum have in common."""

from primality.arithmetic.integers import primitive_root
from primality.core.markup import polynomial


def zeta(order: int, power: int) -> str:
    power %= order
    return "1" if power == 0 else "−1" if 2 * power == order else f"ζ_{{{order}}}" + f"^{{{power}}}" * (power > 1)


def character(order: int, q: int) -> str:
    g = primitive_root(q)
    return f"{g} generates the units modulo {q}, so χ({g}^{{i}}) = ζ_{{{order}}}^{{i}} is a character of order {order}."


def in_zeta(coefficients: list[int], n: int) -> str:
    """A polynomial in ζ, with its coefficients taken between −n/2 and n/2."""
    terms = [(k, c - n if 2 * c > n else c) for k, c in enumerate(coefficients)]
    return polynomial(terms[::-1]).replace("x", "ζ").replace("−1ζ", "−ζ").replace("+ −", "− ")
