from collections.abc import Iterator
from math import gcd

from primality.algorithms.exercise import Replay
from primality.algorithms.testing.exercise import of_test, prime_or_composite
from primality.algorithms.testing.general.wilson import ALGORITHM
from primality.algorithms.testing.general.wilson.steps import Factorial
from primality.algorithms.workings.factorial.exercise import factorial
from primality.asking.forms import Residue, Whole
from primality.asking.script import Line, Prompt


def lines(replay: Replay) -> Iterator[Line]:
    """Once the product is 0, it stays so. Where a step takes many factors, the product before its last is shown."""
    n, last, product = replay.n, 1, 1
    for step in replay.every(Factorial):
        k, before = step.number, None
        if k == last + 1:
            before = product
        elif gcd(step.residue, n) == 1:
            before = step.residue * pow(k, -1, n) % n
        if product and k >= min(4, n - 1):
            yield factorial(k, n, step.residue, before)
        last, product = k, step.residue


def reason(replay: Replay) -> Prompt | None:
    """The whole product is 0 or −1, which would be easy to guess."""
    n, residues = replay.n, {step.number: step.residue for step in replay.every(Factorial)}
    text = "If k! mod n is 0 for some k below n, give the first such k. If not, give k! mod n for k = (n − 1)/2."
    if zero := next((k for k, residue in residues.items() if residue == 0), None):
        return Prompt("first-zero", {"n": n}, Whole(zero), text, by_hand=zero - 1 in residues)
    if n // 2 in residues:
        return Prompt("factorial", {"k": n // 2, "n": n}, Residue(residues[n // 2], n), text)
    return None


RECIPES = {ALGORITHM.id: of_test(lines, reason, prime_or_composite(range(41, 200, 2), least=7), size=8)}
