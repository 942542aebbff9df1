from collections.abc import Callable, Iterator
from functools import cache

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.testing.conditional.lehmann.steps import HalfPower
from primality.algorithms.testing.exercise import is_hidden_composite, of_test
from primality.algorithms.testing.probable.bases.exercise import left_out, with_bases
from primality.algorithms.testing.probable.solovay_strassen.exercise import half_power
from primality.algorithms.testing.probable.strong_lucas.exercise import early_ends
from primality.algorithms.testing.special.proth import ALGORITHM
from primality.algorithms.testing.special.proth.steps import JacobiSymbol, ProthForm
from primality.arithmetic.integers import is_small_prime, jacobi
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.script import CALCULATOR_BELOW, Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    n = replay.n
    yield from left_out(replay)
    for step in replay.steps:
        yield from early_ends(step, n)
        match step:
            case ProthForm(multiplier=k):
                yield common.odd_part(n - 1, k).worded("k, where $n = k · 2^{m} + 1 with k odd", n=n)
                yield common.twos(n - 1, step.twos).worded("m, where $n = $k · 2^{m} + 1", n=n, k=k)
            case JacobiSymbol():
                yield common.jacobi(step.base, n, step.jacobi)
            case HalfPower():
                yield half_power(step.base, n, step.residue)


def reason(replay: Replay) -> Prompt | None:
    """The power itself is −1 for every prime, so this is the value that is squared to give it."""
    n, step = replay.n, replay.last(HalfPower)
    if not step or n % 4 != 1 or n >= CALCULATOR_BELOW:
        return None
    text = "Let a be the last base that the test takes. Give a^{(n−1)/4} mod n, whose square is Euler's power."
    return common.power(step.base, n // 4, n, pow(step.base, n // 4, n)).worded(text)


def with_no_square(dice: Dice, n: int, largest: int) -> Case:
    return with_bases(n, dice.where(range(3, largest), lambda a: jacobi(a, n) == -1))


@cache
def _numbers() -> list[int]:
    return [n for m in range(6, 11) for k in range(3, 2**m, 2) if 1000 < (n := k * 2**m + 1) < 100_000]


def _case(wanted: Callable[[int], bool]) -> Callable[[Dice], Case]:
    return lambda dice: with_no_square(dice, dice.where(_numbers(), wanted), 100)


RECIPES = {ALGORITHM.id: of_test(lines, reason, [_case(is_small_prime), _case(is_hidden_composite)], size=5)}
