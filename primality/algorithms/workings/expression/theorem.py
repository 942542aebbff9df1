from typing import Any

from primality.algorithms.workings.expression.steps import (
    AlreadyANumber,
    Computed,
    Decided,
    NoValueError,
    ValueIs,
    is_computed,
    part_of,
    value_is,
)
from primality.algorithms.workings.parts import with_its_working
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.core.generators import Narrated, Step
from primality.reading.evaluation import Evaluation, value_of
from primality.reading.functions import Function, Node, Tree, Value
from primality.reading.logic import AND, EACH, IF, OR
from primality.reading.notation import written


def work_out(tree: Tree) -> Narrated[Step, ValueIs]:
    """The operands of each part come first, from the left."""
    evaluation = Evaluation()
    try:
        value = yield from evaluation.of(tree, one_part)
    except NoValueError as error:
        return ValueIs(None, error.why)
    if isinstance(value, int) and not isinstance(tree, Node):
        yield AlreadyANumber(value)
    if isinstance(tree, Node) and tree.function in (EACH, AND, OR, IF):
        yield Decided(value, written(tree))
    return value_is(value, tree, evaluation.has_met_large)


def one_part(function: Function, numbers: list[Any]) -> Narrated[Step, Value]:
    if not function.working:
        value = yield from value_of(function, numbers)
        if isinstance(value, int) and is_computed(function, numbers):
            yield Computed(value, *part_of(function, numbers))
        else:
            yield Decided(value, written(Node(function, *numbers)))
        return value
    ending = yield from with_its_working(TOOLKIT[function.working], function, numbers)
    if ending.value is None:
        raise NoValueError(ending.says())
    return int(ending.value)
