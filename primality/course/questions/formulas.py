"""A question's formulas. They are the number field's language, with names and chance, and their work is counted."""

from collections import OrderedDict
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from primality.arithmetic.probable import is_probable_prime, probable_prime
from primality.asking.dice import Dice
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import TICK, Quiet, silently
from primality.course.exercises.metering import Limits, Meter, TooHeavyError
from primality.reading.evaluation import Evaluation, TooMuchWorkError, kind_of
from primality.reading.expression import parse_formula
from primality.reading.functions import Function, Items, Node, Tree, Value, nodes
from primality.reading.logic import as_list, names_in
from primality.reading.syntax import Scope

Values = Mapping[str, Value]

SECONDS_AN_OPERATION = 5e-7
"""As the meter counts them."""
_LIMITS = Limits(most=6, patience=6)
_LISTED_WIDTH = 2000
_MOST_KEPT = 5000
_kept = OrderedDict[object, "Worked"]()


def _between(dice: Dice, low: int, high: int) -> int:
    if high < low:
        raise InputError(f"There is no number from {abbreviated(low, 20)} to {abbreviated(high, 20)}.")
    if (bits := (high - low).bit_length()) <= 192:
        return dice.between(low, high)
    pieces = b"".join(dice.between(0, 2**256 - 1).to_bytes(32) for _ in range(bits // 256 + 2))
    return low + int.from_bytes(pieces) % (high - low + 1)


@lru_cache(maxsize=100)
def _primes(low: int, high: int) -> list[int]:
    return [*filter(is_probable_prime, range(low, high + 1))]


def _prime_between(dice: Dice, low: int, high: int) -> Quiet[int]:
    """Each prime is as likely as any other."""
    low = max(low, 2)
    if high - low <= _LISTED_WIDTH and high < 2**64:
        if primes := _primes(low, high):
            return dice.choice(primes)
    else:
        for turn in range(30 * high.bit_length()):
            if (yield from silently(probable_prime(n := _between(dice, low, high)))):
                return n
            if turn % 20 == 19:
                yield TICK
    raise InputError(f"There is no prime from {abbreviated(low, 20)} to {abbreviated(high, 20)}.")


def _pick(dice: Dice, items: Items) -> Value:
    if not items:
        raise InputError("The list is empty, so nothing can be picked from it.")
    return dice.choice(items)


CHANCE = {
    "random": Function("random({})", _between, arguments=(2, 2), draws=True),
    "randomprime": Function("randomprime({})", _prime_between, arguments=(2, 2), effort=lambda *_: 100, draws=True),
    "pick": Function("pick({})", _pick, takes="list", draws=True),
}


class Formula(NamedTuple):
    tree: Tree
    names: tuple[str, ...]
    draws: bool
    pool: "Formula | None" = None
    """If it picks from a list that no chance goes into, that list. It need be made only once."""


def formula_of(tree: Tree) -> Formula:
    pool = formula_of(tree.operands[0]) if isinstance(tree, Node) and tree.function is CHANCE["pick"] else None
    draws = any(node.function.draws for node in nodes(tree))
    return Formula(tree, tuple(names_in(tree)), draws, None if pool and pool.draws else pool)


@lru_cache(maxsize=2000)
def read_formula(text: str, names: frozenset[str], may_draw: bool = False) -> Formula:
    formula = formula_of(parse_formula(text, Scope(names, CHANCE)))
    if strangers := [name for name in formula.names if name not in names]:
        raise InputError(f"“{strangers[0]}” has a value only inside its own list.")
    if formula.draws and not may_draw:
        raise InputError("Only a variable can be drawn by chance. Give this a name among the variables.")
    return formula


class Worked(NamedTuple):
    value: Value
    seconds: float
    """Of counted work."""


def worked_out(formula: Formula, values: Values, decimals: bool = False, dice: Dice | None = None) -> Quiet[Worked]:
    """A class shares many of its values, and the page asks again with each answer. So values are kept."""
    if formula.pool and dice:
        items, seconds = yield from worked_out(formula.pool, values)
        return Worked(_pick(dice, as_list(items)), seconds)
    given = {name: values[name] for name in formula.names}
    key = formula.tree, decimals, *((type(value), value) for value in given.values())
    if key in _kept:
        _kept.move_to_end(key)
        return _kept[key]
    decimals |= any(isinstance(value, float) for value in given.values())
    meter, evaluation = Meter(_LIMITS), Evaluation(given, decimals, dice)
    try:
        value = yield from silently(meter.counting(silently(evaluation.of(formula.tree))))
    except TooHeavyError:
        raise TooMuchWorkError("This is too much work for a question. Choose smaller numbers.") from None
    worked = Worked(value, max(meter.spent, SECONDS_AN_OPERATION * evaluation.operations))
    if not formula.draws:
        _kept[key] = worked
        if len(_kept) > _MOST_KEPT:
            _kept.popitem(last=False)
    return worked


def value_for(formula: Formula, values: Values, decimals: bool = False) -> Quiet[Value]:
    return (yield from worked_out(formula, values, decimals)).value


def as_condition(value: Value) -> bool:
    if not isinstance(value, bool):
        raise InputError(f"A condition is needed here, such as p != q, and this is {kind_of(value)}.")
    return value
