from collections.abc import Iterator
from math import isqrt

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.exercise import by_division, of_test, prime_or_composite
from primality.algorithms.testing.general.aks.steps import NoSmallFactor
from primality.algorithms.testing.general.aks_bernstein import ALGORITHM
from primality.algorithms.testing.general.aks_bernstein.steps import BernsteinParameters, FermatOnAll, RootCovered
from primality.algorithms.testing.general.congruences.exercise import about_congruences
from primality.algorithms.testing.general.perfect_powers.exercise import about_roots
from primality.algorithms.testing.probable.fermat import exercise as fermat
from primality.algorithms.testing.probable.fermat.steps import FermatPower
from primality.algorithms.testing.steps import DivisorFound
from primality.asking import common
from primality.asking.script import Fact, Line


def lines(replay: Replay) -> Iterator[Line]:
    n, s = replay.n, 0
    for step in replay.steps:
        yield from about_roots(step, n)
        yield from about_congruences(step)
        match step:
            case BernsteinParameters(r=r, s=s):
                text = "The test chooses r = $r and s = $s. It looks for a factor up to (s + 1)^{2}, or up to √n."
                yield Fact(text, r=r, s=s)
            case DivisorFound() | RootCovered() | NoSmallFactor():
                factor = step.factor if isinstance(step, DivisorFound) else None
                yield common.least_factor(n, min((s + 1) ** 2, isqrt(n)), factor)
            case FermatPower():
                yield fermat.power(step)
            case FermatOnAll():
                yield Fact("b^{n−1} ≡ 1 (mod n) for b = 2 to $last.", last=step.last)


RECIPES = {ALGORITHM.id: of_test(lines, by_division, prime_or_composite(), size=6)}
