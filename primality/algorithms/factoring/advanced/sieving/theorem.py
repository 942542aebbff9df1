from math import gcd

from primality.algorithms.factoring.advanced.sieving.gathering import gather, products_that_are_squares
from primality.algorithms.factoring.advanced.sieving.relations import Relation, Relations, exponents_in
from primality.algorithms.factoring.advanced.sieving.sizes import best_multiplier, leading_factors, sizes_for
from primality.algorithms.factoring.advanced.sieving.steps import (
    BaseChosen,
    BaseDivides,
    ManyPolynomialsStep,
    SquaresTried,
)
from primality.arithmetic.kernels.factoring.sieve import factor_base
from primality.core.generators import Narrated


def self_initialising_sieve(n: int) -> Narrated[ManyPolynomialsStep, int]:
    """A factor of a composite of 65 to 299 bits that is no perfect power.

    A relation is a u for which u² − kn is a product of primes of the base.
    With more relations than primes, some of them multiply to a square.
    """
    k = best_multiplier(n)
    sizes = sizes_for(n, k)
    base = factor_base(sizes.bound, k * n)
    for p in base[1:]:
        if n % p == 0:
            yield BaseDivides(p)
            return p
    yield BaseChosen(k, len(base) - 1, sizes.bound)
    relations, families = Relations(base), leading_factors(k * n, base, sizes.width)
    while True:
        yield from gather(relations, families, sizes, k * n)
        for chosen in (yield from products_that_are_squares(relations)):
            X, Y = square_roots(chosen, base, n)
            d = gcd(X - Y, n)
            yield SquaresTried(len(chosen), X, Y, d, n)
            if 1 < d < n:
                return d
        relations.want_more()


def square_roots(chosen: list[Relation], base: list[int], n: int) -> tuple[int, int]:
    """X and Y with X² ≡ Y² (mod n), from relations whose exponents add up
    to even numbers."""
    X = Y = 1
    for relation in chosen:
        X, Y = X * relation.u % n, Y * relation.outside % n
    for place, exponent in exponents_in(chosen).items():
        Y = Y * pow(base[place], exponent // 2, n) % n
    return X, Y
