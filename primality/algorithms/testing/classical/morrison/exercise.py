from collections.abc import Iterator

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.classical.morrison import ALGORITHM
from primality.algorithms.testing.classical.morrison.steps import (
    Discriminant,
    FactoredAbove,
    ReturnsToZero,
    SequenceCheck,
    StrongCheck,
    TooLittleAbove,
)
from primality.algorithms.testing.classical.n_minus_one.exercise import factored
from primality.algorithms.testing.exercise import of_test, prime_or_composite
from primality.algorithms.testing.probable.strong_lucas.exercise import discriminant, early_ends, term
from primality.algorithms.testing.steps import DivisorFound
from primality.arithmetic.kernels import reference
from primality.asking import common
from primality.asking.forms import Whole
from primality.asking.script import CALCULATOR_BELOW, Fact, Line, Prompt
from primality.core.generators import finish


def lines(replay: Replay) -> Iterator[Line]:
    n, d = replay.n, 0
    for step in replay.steps:
        yield from early_ends(step, n)
        match step:
            case DivisorFound(factor=factor):
                yield Fact("The search for D and Q comes to a multiple of $factor.", factor=factor)
                yield common.gcd(factor, n, factor)
            case Discriminant(discriminant=d):
                yield discriminant(n, d)
            case ReturnsToZero(p=p, q=q):
                yield Prompt("lucas-q", {"p": p, "d": d}, Whole(q), "Q = (P^{2} − D)/4 for P = $p and D = $d")
                yield term("U", n + 1, p, q, n, step.residue)
            case FactoredAbove() | TooLittleAbove():
                yield factored(n, 1, step.primes, step.cofactor)
            case SequenceCheck(factor=f):
                text = "U_{k} mod $n for k = ($n + 1)/$f, P = $p and Q = $q"
                yield term("U", (n + 1) // f, step.p, step.q, n, step.residue).worded(text, f=f)
                yield common.gcd(step.residue, n, step.gcd)
            case StrongCheck(passes=passes):
                yield Fact(f"With P = $p, n {'passes' if passes else 'fails'} the strong Lucas test.", p=step.p)


def reason(replay: Replay) -> Prompt | None:
    """U_(n+1) is 0 for every prime, so this is the term that is doubled to give it."""
    n, sequences = replay.n, replay.every(ReturnsToZero)
    if not sequences or n >= CALCULATOR_BELOW:
        return None
    p, q, half = sequences[0].p, sequences[0].q, (n + 1) // 2
    value = finish(reference.lucas_sequence(p, q, half, n))[0]
    return term("U", half, p, q, n, value).worded("Give U_{(n+1)/2} mod n, for P = $p and Q = $q.")


RECIPES = {ALGORITHM.id: of_test(lines, reason, prime_or_composite(), size=6)}
