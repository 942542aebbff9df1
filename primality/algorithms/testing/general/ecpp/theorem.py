from collections.abc import Sequence

from primality.algorithms.testing.endings import Certified, Composite, Prime
from primality.algorithms.testing.general.ecpp.chain import Chain
from primality.algorithms.testing.general.ecpp.saved import checked
from primality.algorithms.testing.general.ecpp.steps import (
    ChainEnds,
    CurveFound,
    CurveStep,
    DeadEnd,
    Descent,
    EcppStep,
    NoChain,
    NoCurve,
    ProvedByCurves,
)
from primality.algorithms.testing.probable.baillie_psw.theorem import baillie_psw
from primality.arithmetic.probable import PROVEN_BELOW
from primality.certificates.model import Ecpp, Small
from primality.core.generators import Narrated, aside

SMALLEST_CURVE = 10_000
CURVES_BEHIND = 8  # curves are built while the descent goes on


def ecpp(n: int, saved: Sequence[Sequence[int]] = ()) -> Narrated[EcppStep, Certified | Composite | NoCurve]:
    """Goldwasser and Kilian: if a curve modulo n has a point of prime order
    q > (∜n + 1)², n is prime.

    Modulo a prime p ≤ √n, Hasse's bound leaves no room for such a point.
    Atkin and Morain, "Elliptic curves and primality proving" (1993), get
    the curve's order from 4n = u² + |D| v² and build the curve afterwards.
    The search assumes that n is prime, so Baillie-PSW comes first.
    """
    screen = yield from aside(baillie_psw(n))
    if isinstance(screen, Composite):
        return screen
    if n >= SMALLEST_CURVE and (curves := (yield from atkin_morain(n, saved))):
        return ProvedByCurves(curves)
    return Certified([Small(n)]) if isinstance(screen, Prime) else NoCurve()


def atkin_morain(n: int, saved: Sequence[Sequence[int]] = ()) -> Narrated[CurveStep, list[Ecpp] | None]:
    """Orders for n, for its q, and so on until q is below the floor, and for
    each a curve with a point of order q. A composite never gets such a chain.

    A q that has no order in reach is given up for another. Only n has no
    other, so its search has no limit.
    """
    # Baillie-PSW would do below 2^64, but whoever asks for ECPP on a small
    # number wants to see curves.
    floor = PROVEN_BELOW if n >= PROVEN_BELOW else SMALLEST_CURVE
    with Chain(n, (yield from checked(n, saved, floor))) as chain:
        while (left := chain.unproved) >= floor or chain.unbuilt:
            yield chain.progress()
            if chain.unbuilt > (CURVES_BEHIND if left >= floor else 0):
                if curve := (yield from chain.build()):
                    yield CurveFound(len(chain.curves), curve)
                    continue
                dead_ends = chain.unbuilt
            elif order := (yield from chain.extend()):
                h, size, _ = order.discriminant
                yield Descent(left, -size, h, order.m, order.q)
                continue
            else:
                dead_ends = 1
            if not chain.orders:
                yield NoChain()
                return None
            for _ in range(dead_ends):
                yield DeadEnd(chain.retreat())
        yield ChainEnds(left)
        return chain.curves
