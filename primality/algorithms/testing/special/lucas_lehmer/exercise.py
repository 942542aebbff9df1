from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from primality.algorithms.exercise import Case, Replay
from primality.algorithms.testing.exercise import of_test
from primality.algorithms.testing.special.lucas_lehmer import ALGORITHM
from primality.algorithms.testing.special.lucas_lehmer.steps import CompositeExponent, Term
from primality.asking import common
from primality.asking.forms import Residue
from primality.asking.script import Fact, Line, Prompt


def squarings(letter: str, terms: Sequence[tuple[int, int]], n: int) -> Iterator[Prompt]:
    """For terms given as an index and a value. Of a long sequence only some are steps."""
    for (before, x), (i, value) in pairwise(terms):
        if i == before + 1:
            yield common.square_less_two(x, n, value).worded(f"{letter}_{{$i}}, which is $a^{{2}} − 2 mod $n", i=i)
        else:
            yield Prompt("term", {"i": i, "n": n}, Residue(value, n), f"{letter}_{{$i}} mod $n", by_hand=False)


def last_but_one(letter: str, terms: Sequence[tuple[int, int]], n: int) -> Prompt | None:
    """The last term is 0 for every prime, but the one before it is not to be guessed."""
    if len(prompts := list(squarings(letter, terms, n))) < 2 or terms[-2][0] != terms[-1][0] - 1:
        return None
    return replace(prompts[-2], template=f"Give the term before the last, which is {letter}_{{$i}} mod n.")


def _terms(replay: Replay) -> list[tuple[int, int]]:
    return [(step.index, step.value) for step in replay.every(Term)]


def lines(replay: Replay) -> Iterator[Line]:
    for step in replay.every(CompositeExponent):
        text = "$a mod (2^{$d} − 1), given that $d divides the exponent $p"
        yield common.remainder(replay.n, 2**step.divisor - 1, 0).worded(text, d=step.divisor, p=step.p)
    if final := replay.last(Term):
        yield Fact("The sequence starts with s_{0} = 4. The test looks at whether s_{$i} is 0 modulo n.", i=final.last)
    yield from squarings("s", _terms(replay), replay.n)


RECIPES = {
    ALGORITHM.id: of_test(
        lines,
        lambda replay: last_but_one("s", _terms(replay), replay.n),
        [lambda dice: Case(2 ** dice.choice((7, 11, 13, 17, 19, 23)) - 1)],
        size=8,
    )
}
