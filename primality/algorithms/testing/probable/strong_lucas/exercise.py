import math
from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.exercise import of_test, prime_or_composite
from primality.algorithms.testing.probable.miller_rabin.exercise import split
from primality.algorithms.testing.probable.strong_lucas import ALGORITHM
from primality.algorithms.testing.probable.strong_lucas.steps import (
    ChosenParameters,
    DiscriminantShares,
    IsSquare,
    LucasSplit,
    LucasTerm,
    ParametersShare,
    Selfridge,
    SplitBelow,
)
from primality.asking import common
from primality.asking.forms import Residue, Whole
from primality.asking.script import Line, Prompt
from primality.core.generators import Step

_RULE = (
    "U_{0} = 0, U_{1} = 1, V_{0} = 2 and V_{1} = P. To double an index, U_{2k} = U_{k}V_{k} and "
    "V_{2k} = V_{k}^{2} − 2Q^{k}. To add 1, 2U_{k+1} = PU_{k} + V_{k} and 2V_{k+1} = DU_{k} + PV_{k}, where "
    "D = P^{2} − 4Q. To halve an odd number modulo n, add n first."
)


def term(letter: str, k: int, p: int, q: int, n: int, value: int) -> Prompt:
    """Of the sequence U or V."""
    text = f"{letter}_{{$k}} mod $n, for P = $p and Q = $q"
    hint = "Write the index in binary. For each further bit, double the index, and add 1 if the bit is 1."
    return Prompt(f"lucas-{letter.lower()}", {"k": k, "p": p, "q": q, "n": n}, Residue(value, n), text, hint, _RULE)


def discriminant(n: int, value: int) -> Prompt:
    text = "the first D of 5, −7, 9, −11, … with (D/$n) = −1"
    return Prompt("discriminant", {"n": n}, Whole(value), text, "Work out the Jacobi symbol of each in turn.")


def early_ends(step: Step, n: int) -> Iterator[Line]:
    match step:
        case IsSquare():
            yield common.root(n, 2, step.root).worded("√$n")
        case DiscriminantShares(discriminant=d):
            yield common.gcd(d, n, step.factor).worded("gcd($a, $b), where the search for D has come to $a")


def lines(replay: Replay) -> Iterator[Line]:
    n, p, q, d = replay.n, 1, 0, 0
    for step in replay.steps:
        yield from early_ends(step, n)
        match step:
            case Selfridge(q=q):
                yield discriminant(n, step.discriminant)
            case ChosenParameters(p=p, q=q):
                yield Prompt("discriminant-of", {"p": p, "q": q}, Whole(step.discriminant), "D = $p^{2} − 4 · $q")
                yield common.jacobi(step.discriminant, n, step.symbol)
            case ParametersShare():
                for parameter in (step.discriminant, step.q):
                    yield common.gcd(parameter, n, math.gcd(parameter, n))
            case LucasSplit(d=d):
                yield from split(n, -1 if isinstance(step, SplitBelow) else 1, step.s, d)
            case LucasTerm():
                yield term(step.sequence, d << step.index, p, q, n, step.value)


def reason(replay: Replay) -> Prompt | None:
    terms = (line for line in lines(replay) if isinstance(line, Prompt) and line.name == "lucas-v")
    first = next(terms, None)
    return first and first.worded("Give V_{d} mod n, where d is the odd part of n − (D/n).")


RECIPES = {ALGORITHM.id: of_test(lines, reason, prime_or_composite(), size=8)}
