"""The case of a test that a link names by a seed."""

from functools import cache
from math import gcd
from random import Random

from primality.algorithms.testing.entry import AnyTest
from primality.arithmetic.integers import meets_korselt, small_factors
from primality.arithmetic.probable import is_probable_prime
from primality.core.errors import InputError
from primality.core.generators import TICK, WAITING, Quiet, Step
from primality.core.verdict import Verdict
from primality.course.version1.asks import count_of_asks
from primality.running.problem import to_test

_ODD = range(15, 400, 2)
_SPECIAL = (*(2**p - 1 for p in (5, 7, 9, 11, 13)), 17, 257, 65537)
_MOST_QUESTIONS = 14
_MOST_STEPS = 70
_TRIES = 150


@cache
def _pools() -> dict[str, list[int]]:
    composites = [n for n in range(15, 3000, 2) if not is_probable_prime(n)]
    numbers = [*_ODD, *_SPECIAL]
    return {
        "prime": [n for n in numbers if is_probable_prime(n)],
        "composite": [n for n in numbers if not is_probable_prime(n)],
        "carmichael": [n for n in composites if meets_korselt(n, small_factors(n))],
        "liar": [n for n in composites if n < 400 or pow(2, n - 1, n) == 1],
    }


def _verdict_on(test: AnyTest, n: int, options: dict[str, str], slack: int) -> Quiet[Verdict | None]:
    """None if the run is too long to do by hand."""
    work = to_test(n, test.id, options).work()
    steps = questions = 0
    try:
        while steps <= _MOST_STEPS * slack and questions <= _MOST_QUESTIONS * slack:
            if isinstance(event := next(work), Step):
                steps, questions = steps + 1, questions + count_of_asks(event)
            else:
                yield WAITING if event is WAITING else TICK
    except StopIteration as end:
        verdict: Verdict = end.value.verdict
        return verdict if steps else None
    finally:
        work.close()
    return None


def draw(test: AnyTest, seed: int) -> Quiet[tuple[int, dict[str, str]]]:
    """The kinds take turns with the seed. Where a test has no case of a kind, another kind stands in."""
    random = Random(f"{test.id} {seed}")
    takes_rounds = any(option.name == "rounds" for option in test.options)
    kinds = ["liar", "prime", "carmichael", "composite"][not takes_rounds :]
    for turn in range(4 * len(kinds)):
        kind, slack = kinds[(seed + turn) % len(kinds)], 1 + turn // len(kinds)
        pool = [n for n in _pools()[kind] if not test.refusal(n)]
        for _ in range(_TRIES if pool else 0):
            n = random.choice(pool)
            coprime = [a for a in range(2, min(n - 1, 40)) if gcd(a, n) == 1]
            bases = random.sample(coprime, random.choice((1, 2))) if takes_rounds else []
            options = {"bases": ", ".join(map(str, bases))} if bases else {}
            yield TICK
            if (
                kind == "liar"
                and (yield from _verdict_on(test, n, {"bases": str(bases[0])}, slack)) is not Verdict.PROBABLE_PRIME
            ):
                continue
            verdict = yield from _verdict_on(test, n, options, slack)
            if verdict and verdict is not Verdict.UNDECIDED:
                return (n, options)
    raise InputError(f"There is no case of {test.called} that is short enough to do by hand.")
