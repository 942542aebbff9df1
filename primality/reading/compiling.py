"""Lays a tree out as a list of instructions for a stack of values. A search then runs them many times, and quickly."""

from collections.abc import Generator, Iterator
from enum import IntEnum
from typing import Any

from primality.core.errors import InputError
from primality.reading import logic
from primality.reading.functions import Node, Tree
from primality.reading.literals import decimal_value, literal_value
from primality.reading.logic import Name
from primality.reading.reducing import Inexact, reduced

_MOST_INSTRUCTIONS = 200_000


class Do(IntEnum):
    APPLY = 0
    """A function, to so many values."""
    PUSH = 1
    RECALL = 2
    """What is kept in a slot: a part that occurs twice, or the variable of a `for`."""
    LOOK_UP = 3
    KEEP = 4
    GO = 5
    GO_UNLESS = 6
    STOP_AT = 7
    """For `and` and `or`: if the condition has this value, that is the answer."""
    OPEN = 8
    """A list that is being made."""
    EACH = 9
    """Of a list, or of the range between two numbers."""
    NEXT = 10
    ADD = 11
    """An item. With a rule, the list ends at the first item that decides its `any`, `all` or `min`."""
    CLOSE = 12


Instruction = tuple[Do, Any, Any]
"""The last part of a jump is where it goes."""
_Emitting = Generator[Tree, None, None]
"""It yields each operand at the point where that is to be worked out."""


class _Label:
    position = 0


class Compiler:
    def __init__(self, decimals: bool, too_large: Inexact, inexact: Inexact) -> None:
        self._decimals, self._too_large, self._inexact = decimals, too_large, inexact
        self._code: list[Instruction | _Label] = []
        self._known: dict[Node, object] = {}
        """The slots of the parts that are sure to have been worked out by now."""
        self._variables: dict[str, object] = {}

    def program(self, tree: Tree) -> list[Instruction]:
        """It has a stack of its own, because a long sum is thousands deep."""
        pending = [self._emit(tree)]
        while pending:
            if len(self._code) > _MOST_INSTRUCTIONS:
                raise InputError("The expression has too many parts to work out quickly.")
            try:
                pending.append(self._emit(next(pending[-1])))
            except StopIteration:
                pending.pop()
        return [*self._linked()]

    def _linked(self) -> Iterator[Instruction]:
        recalled = {each[1] for each in self._code if isinstance(each, tuple) and each[0] is Do.RECALL}
        kept: list[Instruction] = []
        for each in self._code:
            if isinstance(each, _Label):
                each.position = len(kept)
            elif each[0] is not Do.KEEP or each[1] in recalled:
                kept.append(each)
        return ((do, a, b.position if isinstance(b, _Label) else b) for do, a, b in kept)

    def _add(self, do: Do, a: object = None, b: object = None) -> None:
        self._code.append((do, a, b))

    def _emit(self, tree: Tree) -> _Emitting:
        if isinstance(tree, str):
            self._add(Do.PUSH, (decimal_value if self._decimals else literal_value)(tree))
        elif not isinstance(tree, Node):
            self._add(Do.PUSH, tree)
        elif isinstance(tree, Name) and tree.name in self._variables:
            self._add(Do.RECALL, self._variables[tree.name])
        elif isinstance(tree, Name):
            self._add(Do.LOOK_UP, tree.name)
        elif tree in self._known:
            self._add(Do.RECALL, self._known[tree])
        else:
            yield from self._node(reduced(tree, self._too_large, self._inexact))
            self._known[tree] = slot = object()
            self._add(Do.KEEP, slot)

    def _node(self, node: Node) -> _Emitting:
        function, operands = node.function, node.operands
        if function is logic.IF:
            yield from self._choice(*operands)
        elif function in (logic.AND, logic.OR):
            yield from self._joined(operands, function is logic.OR)
        elif function is logic.EACH:
            yield from self._each(node, None)
        else:
            first = operands[0] if operands else None
            if isinstance(first, Node) and first.function is logic.EACH and function.takes == "list":
                yield from self._each(first, _deciding(node))
            else:
                yield from operands
            self._add(Do.APPLY, function, len(operands))

    def _perhaps(self, tree: Tree) -> _Emitting:
        known = dict(self._known)
        yield tree
        self._known = known

    def _choice(self, condition: Tree, then: Tree, otherwise: Tree) -> _Emitting:
        other, end = _Label(), _Label()
        yield condition
        self._add(Do.GO_UNLESS, None, other)
        yield from self._perhaps(then)
        self._add(Do.GO, None, end)
        self._code.append(other)
        yield from self._perhaps(otherwise)
        self._code.append(end)

    def _joined(self, conditions: tuple[Tree, ...], deciding: bool) -> _Emitting:
        end, known = _Label(), dict(self._known)
        for condition in conditions:
            yield condition
            self._add(Do.STOP_AT, deciding, end)
        self._add(Do.PUSH, not deciding)
        self._code.append(end)
        self._known = known

    def _each(self, node: Node, rule: str | None) -> _Emitting:
        item, *clauses = node.operands
        outside, end = (dict(self._known), dict(self._variables)), _Label()
        again = end
        self._add(Do.OPEN)
        for clause in clauses:
            assert isinstance(clause, Node)
            name, source = clause.operands[0], clause.operands[-1]
            if clause.function is logic.WHERE:
                yield source
                self._add(Do.GO_UNLESS, None, again)
                continue
            assert isinstance(name, Name)
            ends = source.operands if isinstance(source, Node) and source.function is logic.RANGE else (source,)
            yield from ends
            self._add(Do.EACH, len(ends))
            self._code.append(start := _Label())
            self._variables[name.name] = slot = object()
            self._add(Do.NEXT, slot, again)
            again = start
        yield item
        self._add(Do.ADD, rule, end)
        self._add(Do.GO, None, again)
        self._code.append(end)
        self._add(Do.CLOSE)
        self._known, self._variables = outside


def _deciding(call: Node) -> str | None:
    """The least of some numbers of a range is the first that is found."""
    each = call.operands[0]
    assert isinstance(each, Node)
    item, first, *rest = each.operands
    assert isinstance(first, Node)
    variable, source = first.operands
    ascends = (
        isinstance(item, Name)
        and isinstance(variable, Name)
        and item.name == variable.name
        and isinstance(source, Node)
        and source.function is logic.RANGE
        and all(isinstance(clause, Node) and clause.function is logic.WHERE for clause in rest)
    )
    return {logic.ANY: "any", logic.ALL: "all", logic.LEAST: "min" if ascends else None}.get(call.function)
