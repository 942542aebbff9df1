from collections.abc import Iterator, Sequence

from primality.algorithms.exercise import Recipe, Replay, recipe_of
from primality.algorithms.workings.board import Begin, End
from primality.algorithms.workings.expression import EXPRESSION
from primality.algorithms.workings.expression.steps import Computed
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.asking import common
from primality.asking.forms import Residue, Whole
from primality.asking.script import Fact, Line, Prompt
from primality.core.errors import InputError
from primality.core.generators import Step
from primality.reading import functions as f
from primality.reading import logic
from primality.reading.functions import Node, nodes
from primality.reading.literals import literal_value


def _computed(step: Computed) -> Prompt:
    if step.name == f.NAMES[f.MOD]:
        a, n = step.numbers
        return common.remainder(a, n, step.value)
    operands = {"numbers": step.numbers}
    return Prompt(step.name, operands, Whole(step.value), "$it", also={"it": step.question})


def _of_part(begin: Begin, steps: Sequence[Step], end: End) -> Iterator[Line]:
    part = Replay(TOOLKIT[begin.id], begin.numbers, steps, end.ending, written=begin.question)
    recipe = recipe_of(part.algorithm)
    yield Fact("The next part is $it.", it=begin.question, numbers=begin.numbers)
    yield from recipe.lines(part)
    yield recipe.finals(part)[0]


def lines(replay: Replay) -> list[Line]:
    """The last part is the whole expression."""
    found: list[Line] = []
    begun: list[tuple[int, Begin]] = []
    for i, step in enumerate(replay.steps):
        match step:
            case Computed():
                found.append(_computed(step))
            case Begin():
                begun.append((i, step))
            case End():
                start, begin = begun.pop()
                if not begun:
                    found += _of_part(begin, replay.steps[start + 1 : i], step)
    return found[:-1]


def finals(replay: Replay) -> list[Prompt]:
    (tree,), value = replay.numbers, replay.ending.value
    if value is not None and type(value) is not int:
        raise InputError("Only an expression whose value is a whole number can be an exercise.")
    leaves = [each for node in nodes(tree) for each in node.operands if isinstance(each, str)]
    form = Whole(value, may_be_none=True)
    if isinstance(tree, Node) and tree.function in (f.MOD, f.POWER_MOD) and isinstance(last := tree.operands[-1], str):
        form = Residue(value, literal_value(last), may_be_none=True)
    return [
        Prompt(
            "value",
            {"numbers": [literal_value(each) for each in leaves if logic.is_arithmetic(tree) or "." not in each]},
            form,
            "$it",
            also={"it": replay.written},
        )
    ]


RECIPES = {EXPRESSION.id: Recipe(lines=lines, finals=finals)}
