"""What the exercises share whose tests factor n − 1."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.testing.classical.n_minus_one.steps import BaseFails, BudgetSpent, Factored, OrderCheck
from primality.algorithms.testing.exercise import of_test
from primality.algorithms.testing.probable.bases import exercise as bases
from primality.algorithms.testing.probable.fermat import exercise as fermat
from primality.algorithms.testing.probable.fermat.steps import FermatPower
from primality.algorithms.testing.probable.miller_rabin import exercise as strong
from primality.algorithms.testing.probable.miller_rabin.steps import ChainFails
from primality.arithmetic.integers import order
from primality.asking import common
from primality.asking.dice import Dice
from primality.asking.script import CALCULATOR_BELOW, Fact, Line, Prompt
from primality.core.generators import Step


def factored(n: int, sign: int, primes: dict[int, int], cofactor: int) -> Line:
    """n − 1 or n + 1, as far as the test has factored it."""
    shifted = f"$m {'+' if sign > 0 else '−'} 1"
    if cofactor > 1:
        return Fact(f"{shifted} = $primes · $cofactor.", m=n, primes=primes, cofactor=cofactor)
    return common.primes(n + sign, primes).worded(f"{shifted} as a product of primes", m=n)


def _lines(replay: Replay, more: Callable[[Step, int], Iterable[Line]]) -> Iterator[Line]:
    """A base that fails is given the strong test. That is left out unless it finds a witness."""
    yield from bases.left_out(replay)
    for step in replay.steps:
        yield from more(step, replay.n)
        match step:
            case FermatPower():
                yield fermat.power(step)
            case Factored() | BudgetSpent():
                yield factored(step.n, -1, step.primes, step.cofactor)
            case OrderCheck(n=n, factor=q):
                yield common.power(step.base, (n - 1) // q, n, step.residue).worded("$a^{($n − 1)/$q} mod $n", q=q)
    if replay.last(ChainFails) and (detour := replay.last(BaseFails)):
        start = next(i for i, step in enumerate(replay.steps) if step is detour)
        yield Fact("Next comes the strong test with the base $a.", a=detour.base)
        yield from strong.lines(replace(replay, steps=replay.steps[start:]))


def _reason(replay: Replay) -> Prompt | None:
    n, powers = replay.n, replay.every(FermatPower)
    text = (
        "If a base a has a power a^{n−1} mod n that is not 1, give the first such power. "
        "If none has, give a^{(n−1)/q} mod n, for the first base a and the largest prime q that divides n − 1."
    )
    if failed := next((step for step in powers if step.n == n and step.residue != 1), None):
        return fermat.power(failed).worded(text)
    whole = next((step for step in replay.every(Factored) if step.n == n and step.cofactor == 1), None)
    if not whole or n >= CALCULATOR_BELOW or replay.last(ChainFails):
        return None
    a, e = powers[0].base, (n - 1) // max(whole.primes)
    return common.power(a, e, n, pow(a, e, n)).worded(text)


def _generator_second(dice: Dice) -> Case:
    """A prime has two bases as a composite does, so that the statement tells nothing."""
    n = dice.prime(301, 2999)
    others, generators = ([a for a in bases.units(n) if (order(a, n) == n - 1) == wanted] for wanted in (False, True))
    return bases.with_bases(n, *bases.two_of(dice, others, generators))


def by_factoring(size: int, more: Callable[[Step, int], Iterable[Line]] = lambda step, n: ()) -> Recipe:
    """`more` has the lines for the steps that only this test takes."""
    cases = [_generator_second, _generator_second, fermat.liar_first]
    return of_test(lambda replay: _lines(replay, more), _reason, cases, size, bases.all_can_tell)
