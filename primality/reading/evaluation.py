"""The one way in which a tree gets its value, whether or not that is shown."""

from collections.abc import Callable, Iterator, Mapping
from math import isfinite
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from primality.core.digits import MAX_DIGITS, digit_count
from primality.core.errors import InputError, quoted
from primality.core.generators import TICK, Narrated, Quiet, Step, part, silently
from primality.reading import logic
from primality.reading.compiling import Compiler, Do, Instruction
from primality.reading.functions import ALLOWANCE, VALUE_OF_WORKING, Function, Node, Tree, Value, nodes
from primality.reading.operations import NotWholeError, TooLargeError
from primality.reading.reducing import LARGE_BASE, doubtful

S = TypeVar("S", bound=Step)
Apply = Callable[[Function, list[Any]], Narrated[S, Value]]

MOST_OPERATIONS = 10_000_000
"""An operation is one instruction on small numbers. Whatever takes longer counts as several."""
_BETWEEN_TICKS = 1000
_LONG_WAY = 20
_KINDS = {bool: "a condition", float: "a decimal", tuple: "a list"}

_APPLY, _PUSH, _RECALL, _LOOK_UP, _GO, _GO_UNLESS, _STOP_AT, _NEXT = (
    Do.APPLY, Do.PUSH, Do.RECALL, Do.LOOK_UP, Do.GO, Do.GO_UNLESS, Do.STOP_AT, Do.NEXT,
)  # fmt: skip
"""A member of an enum is slow to look up."""

_programs = WeakKeyDictionary[Node, dict[object, list[Instruction]]]()
_surveys = WeakKeyDictionary[Node, tuple[bool, int, bool]]()


class TooMuchWorkError(InputError):
    pass


def kind_of(value: Value) -> str:
    return _KINDS.get(type(value), "a number")


def value_of(function: Function, operands: list[Any]) -> Quiet[Value]:
    if function.real and any(isinstance(each, float) for each in operands):
        return function.real(*operands)
    value = (function.value or VALUE_OF_WORKING[function.working])(*operands)
    return value if isinstance(value, int | float | tuple) else (yield from value)


def _survey(tree: Tree) -> tuple[bool, int, bool]:
    """Whether it has decimals, how many workings it has, and whether any part may be inexact."""
    if not isinstance(tree, Node):
        return False, 0, False
    if tree not in _surveys:
        functions = [node.function for node in nodes(tree)]
        decimals = any(function.gives == "decimal" for function in functions)
        _surveys[tree] = decimals, sum(bool(function.working) for function in functions), any(doubtful(tree))
    return _surveys[tree]


def _fitted(function: Function, operands: list[Any]) -> list[Any]:
    if function.takes == "list":
        return [logic.as_list(*operands)]
    for each in operands if function.takes == "numbers" else ():
        if isinstance(each, tuple) or (isinstance(each, float) and not function.real):
            form = function.form.replace("{{", "").replace("}}", "").replace("{}", "…")
            wanted = "numbers" if function.real else "whole numbers"
            raise InputError(f"{quoted(form)} needs {wanted}, and is given {kind_of(each)}.")
    return operands


class Evaluation:
    """It keeps to the limits of size and work, over all the trees that it is given. No clock is read.

    With `decimals`, a division that does not come out gives one. `chance` is for the functions that draw.
    """

    def __init__(self, names: Mapping[str, Value] = {}, decimals: bool = False, chance: object = None) -> None:
        self._names, self._decimals, self._chance = names, decimals, chance
        self.operations = 0
        self.has_met_large = False
        """Some number was above 2^64."""
        self._spent = 0.0
        self.too_large: set[Node] = set()
        self.inexact: set[Node] = set()

    def _spend(self, bits: float) -> None:
        self._spent += bits
        if self._spent > ALLOWANCE:
            raise TooMuchWorkError("The expression has too many large parts to work out quickly.")

    def _weigh(self, value: Value) -> None:
        """Whatever is done with a long number or a list takes time."""
        if isinstance(value, tuple):
            self.operations += len(value) // 4
        elif isinstance(value, int) and (bits := value.bit_length()) > 64:
            self.operations += bits * (bits + 2048) >> 22
            self.has_met_large = True

    def _checked(self, value: Value) -> Value:
        if isinstance(value, float) and not isfinite(value):
            raise OverflowError
        if isinstance(value, int):
            if value.bit_length() > 3 * MAX_DIGITS and digit_count(value) > MAX_DIGITS:
                raise TooLargeError
            self._spend(max(0, value.bit_length() - 64))
        return value

    def _program(self, tree: Tree) -> list[Instruction]:
        compiler = Compiler(self._decimals, self.too_large, self.inexact)
        if self.inexact or not isinstance(tree, Node):
            return compiler.program(tree)
        kept = _programs.setdefault(tree, {})
        if self._decimals not in kept:
            kept[self._decimals] = compiler.program(tree)
        return kept[self._decimals]

    def try_out(self, tree: Tree) -> Quiet[None]:
        """Finds the parts that have a value only modulo something."""
        for node in doubtful(tree) if _survey(tree)[2] else ():
            spent, decimals, self._decimals = self._spent, self._decimals, False
            try:
                yield from silently(self._run(self._program(node), value_of, 0))
            except (NotWholeError, TooLargeError) as error:
                self.inexact.add(node)
                self.too_large |= {node} if isinstance(error, TooLargeError) else set()
            except TooMuchWorkError:
                raise
            except InputError:
                pass  # it is met again below, unless it is in a list that is being made or a branch that is not taken
            self._spent, self._decimals = spent, decimals

    def of(self, tree: Tree, apply: Apply[S] = value_of) -> Narrated[S, Value]:
        """Operands first, from the left. `apply` is given each part, except those inside a `for`."""
        decimals, workings, _ = _survey(tree)
        self._decimals |= decimals
        yield from self.try_out(tree)
        try:
            return (yield from self._run(self._program(tree), apply, 1 / max(1, workings)))
        except OverflowError:
            raise InputError("This is too large for a decimal, which has at most 308 digits.") from None

    def _applied(self, function: Function, operands: list[Any], apply: Apply[S]) -> Narrated[S, Value]:
        """The long way."""
        operands = _fitted(function, operands)
        for operand in operands:
            self._weigh(operand)
        self.operations += _LONG_WAY + (function.effort(*operands) if function.effort else 0)
        if other := function.expand(*operands):
            return (yield from self._run(Compiler(False, (), ()).program(other), apply, 1))
        self._spend(function.cost(*operands))
        if function.draws or function is LARGE_BASE:
            return (yield from value_of(function, [self._chance] * function.draws + operands))
        try:
            value = yield from apply(function, operands)
        except NotWholeError:
            if not (self._decimals and function.real):
                raise
            value = yield from apply(function, [float(operands[0]), *operands[1:]])
        self._weigh(value)
        return self._checked(value)

    def _items(self, ends: list[Any]) -> Iterator[Value]:
        if len(ends) == 1:
            return iter(logic.as_list(ends[0]))
        low, high = _fitted(logic.RANGE, ends)
        return iter(range(low, high + 1))

    def _run(self, program: list[Instruction], apply: Apply[S], share: float) -> Narrated[S, Value]:
        """`share` is the part of the progress that each working has."""
        stack: list[Any] = []
        slots: dict[object, Value] = {}
        making: list[tuple[list[Value], list[Iterator[Value]]]] = []
        at, end, begun, due = 0, len(program), 0, self.operations + _BETWEEN_TICKS
        while at < end:
            do, a, b = program[at]
            at += 1
            self.operations += 1
            if do is _APPLY:
                operands = stack[len(stack) - b :]
                del stack[len(stack) - b :]
                value = None
                if (quick := a.quick) and (making or apply is value_of):
                    for each in operands:
                        if type(each) is not int or not -quick.below < each < quick.below:
                            break
                    else:
                        value = quick.value(*operands)
                        self.operations += quick.effort(*operands) if quick.effort else 0
                if value is None and making:
                    value = yield from silently(self._applied(a, operands, value_of))
                elif value is None:
                    work = self._applied(a, operands, apply)
                    if a.working:
                        work, begun = part(work, min(0.99, begun * share), min(1, (begun + 1) * share)), begun + 1
                    value = yield from work
                stack.append(value)
            elif do is _RECALL:
                stack.append(slots[a])
            elif do is _PUSH:
                stack.append(a if making else self._checked(a))
            elif do is _NEXT:
                if (item := next(making[-1][1][-1], None)) is None:
                    making[-1][1].pop()
                    at = b
                slots[a] = item  # type: ignore[assignment]
            elif do is _GO_UNLESS:
                at = at if stack.pop() else b
            elif do is _STOP_AT:
                if type(stack[-1]) is not bool:
                    word = "or" if a else "and"
                    raise InputError(
                        f"“{word}” joins two conditions, such as n > 1, and is given {kind_of(stack[-1])}."
                    )
                if stack[-1] is a:
                    at = b
                else:
                    stack.pop()
            elif do is _LOOK_UP:
                if a not in self._names:
                    raise InputError(f"{quoted(a)} has no value here.")
                stack.append(self._names[a])
            elif do is _GO:
                at = b
            elif do is Do.ADD:
                making[-1][0].append(item := stack.pop())
                at = b if a and (a == "min" or bool(item) is (a == "any")) else at
            elif do is Do.KEEP:
                slots[a] = stack[-1]
            elif do is Do.OPEN:
                making.append(([], []))
            elif do is Do.EACH:
                making[-1][1].append(self._items([stack.pop() for _ in range(a)][::-1]))
            else:
                stack.append(tuple(making.pop()[0]))
            if self.operations > due:
                if self.operations > MOST_OPERATIONS:
                    raise TooMuchWorkError(
                        f"This takes more than {MOST_OPERATIONS:,} operations. Search fewer numbers."
                    )
                due = self.operations + _BETWEEN_TICKS
                yield TICK
        result: Value = stack.pop()
        return result

    def number(self, tree: Tree) -> Quiet[int]:
        value = yield from self.of(tree)
        if type(value) is not int:
            raise InputError(f"This is {kind_of(value)}. Give one whole number here.")
        return value
