from primality.algorithms.workings.expression.steps import (
    AlreadyANumber,
    Computed,
    NoValueError,
    ValueIs,
    part_of,
    value_is,
)
from primality.algorithms.workings.parts import with_its_working
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.core.generators import Narrated, Step
from primality.reading.evaluation import Evaluation, value_of
from primality.reading.functions import Function, Node, Tree


def work_out(tree: Tree) -> Narrated[Step, ValueIs]:
    """The operands of each part come first, from the left."""
    try:
        value = yield from Evaluation().of(tree, one_part)
    except NoValueError as error:
        return ValueIs(None, error.why)
    if not isinstance(tree, Node):
        yield AlreadyANumber(value)
    return value_is(value, tree)


def one_part(function: Function, numbers: list[int]) -> Narrated[Step, int]:
    if not function.working:
        value = yield from value_of(function, numbers)
        yield Computed(value, *part_of(function, numbers))
        return value
    ending = yield from with_its_working(TOOLKIT[function.working], function, numbers)
    if ending.value is None:
        raise NoValueError(ending.says())
    return int(ending.value)
