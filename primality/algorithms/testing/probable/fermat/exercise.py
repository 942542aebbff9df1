from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.probable.bases import exercise as bases
from primality.algorithms.testing.probable.fermat import ALGORITHM
from primality.algorithms.testing.probable.fermat.steps import FermatPower, WholePower
from primality.asking import common
from primality.asking.script import Line, Prompt


def power(step: FermatPower) -> Prompt:
    if isinstance(step, WholePower):
        return common.power(step.base, step.n, step.n, step.residue)
    return common.power(step.base, step.n - 1, step.n, step.residue).worded("$a^{$n − 1} mod $n")


def lines(replay: Replay) -> Iterator[Line]:
    return map(power, replay.every(FermatPower))


def reason(replay: Replay) -> Prompt | None:
    if not (step := bases.deciding(replay, FermatPower)):
        return None
    exponent = "n" if isinstance(step, WholePower) else "n−1"
    return power(step).worded(f"{bases.DECIDING_BASE} Give a^{{{exponent}}} mod n.")


liar_first = bases.liar_then_witness(lambda n, a: pow(a, n - 1, n) == 1)
# A pass always has the value 1, so it is easy to guess. That is why only one case in three passes.
_CASES = [bases.prime, bases.prime, bases.carmichael, *[bases.composite, liar_first] * 3]

RECIPES = {ALGORITHM.id: bases.in_rounds(lines, reason, _CASES, size=3)}
