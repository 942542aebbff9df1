from collections.abc import Iterator
from math import gcd

from primality.algorithms.exercise import Case, Recipe, Replay
from primality.algorithms.workings.parts import PrimePowers
from primality.algorithms.workings.primitive_root import PRIMITIVE_ROOT
from primality.algorithms.workings.primitive_root.steps import Candidate, UnitCount
from primality.asking import common
from primality.asking.forms import Least
from primality.asking.script import Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    """Only the bases 2 and 3 are gone through, or the answer would be the one after the last that is shown."""
    for step in replay.steps:
        match step:
            case PrimePowers():
                yield common.primes_unless_prime(step.n, step.primes)
            case UnitCount(phi=phi):
                yield common.totient(step.n, phi).worded("φ($n), the number of units modulo $n")
                yield common.primes_unless_prime(phi, step.primes)
            case Candidate(g=g) if g <= 3 and g != replay.ending.value:
                yield common.power(g, step.exponent, step.n, step.residue)


def finals(replay: Replay) -> list[Prompt]:
    n, units = replay.n, replay.last(UnitCount)

    def generates(g: int) -> bool:
        return units is not None and gcd(g, n) == 1 and all(pow(g, units.phi // q, n) != 1 for q in units.primes)

    form = Least(replay.ending.value, n, solves=generates, may_be_none=True)
    hint = "For a primitive root g, no power g^{φ(n)/q} is 1, where q is a prime that divides φ(n)."
    return [Prompt("primitive-root", {"n": n}, form, "the least primitive root modulo $n", hint)]


RECIPES = {
    PRIMITIVE_ROOT.id: Recipe(
        lines=lines,
        finals=finals,
        cases=[lambda dice: Case(f"primroot({dice.prime(1000, 60_000)})")],
        size=7,
        suits=lambda replay: (replay.ending.value or 0) >= 5 and len(replay.every(Candidate)) <= 13,
    )
}
