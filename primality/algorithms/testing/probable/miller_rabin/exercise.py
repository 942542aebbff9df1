from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.probable.bases import exercise as bases
from primality.algorithms.testing.probable.miller_rabin import ALGORITHM
from primality.algorithms.testing.probable.miller_rabin.steps import ChainStart, RootOfOne, Split, Squaring
from primality.arithmetic.probable import passes_strong_test
from primality.asking import common
from primality.asking.script import Line, Prompt


def split(n: int, sign: int, s: int, d: int) -> Iterator[Prompt]:
    """Of n − 1 or n + 1."""
    shifted = f"$n {'+' if sign > 0 else '−'} 1"
    yield common.twos(n + sign, s).worded(f"s, where {shifted} = 2^{{s}}d with d odd", n=n)
    yield common.odd_part(n + sign, d).worded(f"d, the odd part of {shifted}", n=n)


def start(step: ChainStart, n: int) -> Prompt:
    return common.power(step.base, step.d, n, step.value)


def lines(replay: Replay) -> Iterator[Line]:
    n = replay.n
    for step in replay.steps:
        match step:
            case Split():
                yield from split(n, -1, step.s, step.d)
            case ChainStart():
                yield start(step, n)
            case Squaring():
                yield common.square(step.previous, n, step.value)
            case RootOfOne(root=root):
                yield common.gcd(root - 1, n, step.factor).worded("gcd($root − 1, $b)", root=root)


def reason(replay: Replay) -> Prompt | None:
    if not (step := bases.deciding(replay, ChainStart)):
        return None
    return start(step, replay.n).worded(f"{bases.DECIDING_BASE} Give a^{{d}} mod n, where d is the odd part of n − 1.")


_CASES = [bases.prime, bases.prime, bases.carmichael, bases.composite, bases.liar_then_witness(passes_strong_test)]

RECIPES = {ALGORITHM.id: bases.in_rounds(lines, reason, _CASES, size=8)}
