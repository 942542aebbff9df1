"""The links of a chain as they are saved, and checked when they come back."""

from collections.abc import Callable, Sequence
from math import isqrt

from primality.algorithms.testing.general.ecpp.search import Order, least_q
from primality.arithmetic.discriminants import discriminant_of
from primality.arithmetic.integers import is_square
from primality.arithmetic.kernels import side_by_side
from primality.arithmetic.probable import probable_prime
from primality.certificates.model import Ecpp
from primality.core.generators import Progress, Quiet

Link = tuple[Order, Ecpp | None]
Proves = Callable[[Ecpp], Quiet[bool]]


def row(n: int, size: int, m: int, q: int, curve: Ecpp | None) -> list[int]:
    return [size, n + 1 - m, m // q, *([curve.a, curve.x, curve.y] if curve else [])]


def _order(n: int, size: int = 0, trace: int = 0, cofactor: int = 0, *_: int) -> Order | None:
    m = n + 1 - trace
    if abs(trace) > isqrt(4 * n) or cofactor < 2 or m % cofactor or not least_q(n) < m // cofactor < n:
        return None
    discriminant = discriminant_of(size)
    fits = discriminant and (4 * n - trace**2) % size == 0 and is_square((4 * n - trace**2) // size)
    return Order(n, discriminant, m, m // cofactor) if discriminant and fits else None


def _link(order: Order, point: Sequence[int], proves: Proves) -> Quiet[Link | None]:
    n = order.n
    if not (yield from probable_prime(order.q)):
        return None
    if len(point) != 3:
        return order, None
    a, x, y = (value % n for value in point)
    curve = Ecpp(n, order.q, a, (y * y - x**3 - a * x) % n, order.m, x, y)
    return order, curve if (yield from proves(curve)) else None


def checked(n: int, rows: Sequence[Sequence[int]], floor: int, proves: Proves) -> Quiet[list[Link]]:
    """The links up to the first that is wrong. A curve that proves nothing is left out, and will be built again."""
    orders: list[Order] = []
    for saved in rows:
        if n < floor or not (order := _order(n, *saved)):
            break
        orders.append(order)
        n = order.q
        yield Progress(None, "Checking what was saved")
    links: list[Link] = []
    with side_by_side(_link(order, saved[3:], proves) for order, saved in zip(orders, rows, strict=False)) as checks:
        while len(links) < len(orders) and (link := (yield from checks.next())):
            links.append(link)
    return links
