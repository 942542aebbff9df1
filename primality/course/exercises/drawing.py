"""Draws a student's own case, from the kinds that its algorithm's recipe has."""

from collections.abc import Callable, Mapping

from primality.algorithms.catalogue import TESTS
from primality.algorithms.entry import AnyAlgorithm
from primality.algorithms.exercise import Case, recipe_of
from primality.algorithms.factoring.entry import METHOD_NAMES, method_id
from primality.algorithms.testing.probable.bases.exercise import two_bases, with_bases
from primality.asking.dice import Dice
from primality.asking.script import CALCULATOR_BELOW
from primality.core.digits import to_decimal
from primality.core.errors import InputError
from primality.core.generators import Quiet, silently
from primality.course.exercises.exercise import script
from primality.course.exercises.metering import TooHeavyError
from primality.messages import Typed
from primality.reading.numbers import read_number

_SPREAD = 2
"""The counts of questions in the variants of one exercise differ by at most this."""
_TRIES_OF_A_KIND = 60
_KINDS_TRIED = 5
_TRIES_OF_BASES = 30
_METHODS = {method_id(name): name for name in METHOD_NAMES}


def _typed(algorithm: AnyAlgorithm, case: Case, given: Mapping[str, str]) -> Typed:
    """A method's options go together, so the teacher's replace all that are drawn."""
    n = case.n if isinstance(case.n, str) else to_decimal(case.n)
    if algorithm.id in _METHODS:
        by, options = _METHODS[algorithm.id], dict(given or case.options)
        return {
            "n": f"factor({n})",
            "algorithm": "auto",
            "options": {},
            "factoring": {"method": by, "options": options},
        }
    if algorithm.id not in TESTS:
        return {"n": n, "algorithm": "auto", "options": {}}
    options = {**case.options, **given}
    if "rounds" in given and "bases" not in given and "bases" in options:
        options["bases"] = ", ".join(options["bases"].split(", ")[: read_number(given["rounds"])])
    return {"n": n, "algorithm": algorithm.id, "options": options}


def _best(size: int, tries: int, candidate: Callable[[int], Typed]) -> Quiet[Typed]:
    """The first that is all that it should be. A teacher's options may rule that out, and then it is the nearest."""
    best: tuple[tuple[bool, int, bool], Typed] | None = None
    for turn in range(tries):
        try:
            found = yield from silently(script(case := candidate(turn)))
        except InputError as error:  # some options fit one n and not another
            if isinstance(error, TooHeavyError) or (not best and turn == tries - 1):
                raise
            continue
        worth = found.succeeds, min(size - _SPREAD, len(found.exercise(size).asked)), found.suits
        if not best or worth > best[0]:
            best = worth, case
        if worth == (True, size - _SPREAD, True):
            break
    assert best
    return best[1]


def draw(algorithm: AnyAlgorithm, dice: Dice, given: Mapping[str, str] = {}) -> Quiet[tuple[Typed, int]]:
    """With the most questions that it may have. `given` has the options that are the same for everyone."""
    recipe = recipe_of(algorithm)
    if not recipe.cases:
        raise InputError("No other case can be drawn for an expression like this one. Type one.")
    kinds = [dice.choice(recipe.cases) for _ in range(_KINDS_TRIED)]

    def candidate(turn: int) -> Typed:
        return _typed(algorithm, kinds[turn // _TRIES_OF_A_KIND](dice), given)

    return (yield from _best(recipe.size, _KINDS_TRIED * _TRIES_OF_A_KIND, candidate)), recipe.size


def for_number(test: AnyAlgorithm, n: int, dice: Dice, given: Mapping[str, str]) -> Quiet[tuple[Typed, int | None]]:
    """Only the bases are drawn, and only for a test that would choose them at random."""
    if n <= 4 or {"bases", "seed"} & {*given} or not any(option.name == "rounds" for option in test.options):
        return _typed(test, Case(n), given), None
    size, tries = recipe_of(test).size, _TRIES_OF_BASES if n < CALCULATOR_BELOW else 1
    return (yield from _best(size, tries, lambda _: _typed(test, with_bases(n, *two_bases(dice, n)), given))), size
