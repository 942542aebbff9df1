from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.probable.bases import exercise as bases
from primality.algorithms.testing.probable.solovay_strassen import ALGORITHM
from primality.algorithms.testing.probable.solovay_strassen.steps import EulerCriterion
from primality.arithmetic.integers import jacobi
from primality.asking import common
from primality.asking.script import Line, Prompt


def half_power(a: int, n: int, value: int) -> Prompt:
    return common.power(a, n // 2, n, value).worded("$a^{($n − 1)/2} mod $n")


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.every(EulerCriterion):
        yield common.jacobi(step.base, step.n, step.jacobi)
        yield half_power(step.base, step.n, step.residue)


def reason(replay: Replay) -> Prompt | None:
    if not (step := bases.deciding(replay, EulerCriterion)):
        return None
    return half_power(step.base, step.n, step.residue).worded(f"{bases.DECIDING_BASE} Give a^{{(n−1)/2}} mod n.")


_liar_first = bases.liar_then_witness(lambda n, a: pow(a, n // 2, n) == jacobi(a, n) % n)
_CASES = [bases.prime, bases.prime, bases.carmichael, bases.composite, bases.composite, _liar_first]

RECIPES = {ALGORITHM.id: bases.in_rounds(lines, reason, _CASES, size=5)}
