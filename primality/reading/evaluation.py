"""The one way in which a tree gets its value, whether or not that is shown."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from primality.core.digits import MAX_DIGITS, digit_count
from primality.core.errors import InputError
from primality.core.generators import Narrated, Quiet, Step, part
from primality.reading import functions as f
from primality.reading.functions import ALLOWANCE, WORKINGS, Function, Node, Tree
from primality.reading.literals import TOO_LARGE, literal_value

S = TypeVar("S", bound=Step)


def nodes(tree: Tree) -> Iterator[Node]:
    pending, seen = [tree], set[Node]()
    while pending:
        if isinstance(node := pending.pop(), Node) and node not in seen:
            seen.add(node)
            pending += node.operands
            yield node


def _inside(tree: Tree, n: Tree) -> Tree:
    """A tree that is congruent modulo n, with the modulus taken to its powers, factorials and fractions."""
    chain = []
    while isinstance(tree, Node) and tree.function in (f.PLUS, f.MINUS, f.TIMES):
        chain.append(tree)
        tree = tree.operands[0]
    if isinstance(tree, Node):
        first, *rest = tree.operands
        if tree.function is f.NEGATE:
            tree = Node(f.NEGATE, _inside(first, n))
        elif tree.function is f.RAISE:
            tree = Node(f.POWER_MOD, _inside(first, n), *rest, n)
        elif tree.function in (f.FACTORIAL, f.DIVIDE):
            tree = Node(f.FACTORIAL_MOD if tree.function is f.FACTORIAL else f.DIVIDE_MOD, first, *rest, n)
    for node in reversed(chain):
        tree = Node(node.function, tree, _inside(node.operands[1], n))
    return tree


def reduced(node: Node) -> Node:
    """A remainder, arranged so that 2·3^(10^20) mod 7 never needs the power itself."""
    first, *rest = node.operands
    if node.function is f.POWER_MOD:
        return Node(f.POWER_MOD, _inside(first, rest[1]), *rest)
    if node.function is not f.MOD:
        return node
    inner = _inside(first, rest[0])
    if isinstance(inner, Node) and inner is not first and inner.function in (f.POWER_MOD, f.FACTORIAL_MOD):
        return inner
    return Node(f.MOD, inner, *rest)


def value_of(function: Function, numbers: list[int]) -> Quiet[int]:
    value = (function.value or WORKINGS[function.working])(*numbers)
    return value if isinstance(value, int) else (yield from value)


class Evaluation:
    """It keeps to the limits of size and time, over all the trees that it is given."""

    def __init__(self) -> None:
        self._spent = 0.0
        self._values: dict[Node, int] = {}

    def _spend(self, bits: float) -> None:
        self._spent += bits
        if self._spent > ALLOWANCE:
            raise InputError("The expression has too many large parts to work out quickly.")

    def _checked(self, value: int) -> int:
        if value.bit_length() > 3 * MAX_DIGITS and digit_count(value) > MAX_DIGITS:
            raise InputError(TOO_LARGE)
        self._spend(value.bit_length())
        return value

    def _known(self, tree: Tree) -> int:
        if isinstance(tree, Node):
            return self._values[tree]
        return tree if isinstance(tree, int) else self._checked(literal_value(tree))

    def of(self, tree: Tree, apply: Callable[[Function, list[int]], Narrated[S, int]] = value_of) -> Narrated[S, int]:
        """Operands first, from the left. It has a stack of its own, because a long sum is thousands deep."""
        values, share, begun = self._values, 1 / max(1, sum(bool(n.function.working) for n in nodes(tree))), 0
        pending = [(tree, reduced(tree))] if isinstance(tree, Node) else []
        while pending:
            original, node = pending[-1]
            waiting = [each for each in node.operands if isinstance(each, Node) and each not in values]
            if original in values:
                pending.pop()
            elif waiting:
                pending += [(each, reduced(each)) for each in reversed(waiting)]
            elif other := node.function.expand(*(numbers := [*map(self._known, node.operands)])):
                pending[-1] = original, other
            else:
                self._spend(node.function.cost(*numbers))
                work = apply(node.function, numbers)
                if node.function.working:
                    work, begun = part(work, min(0.99, begun * share), min(1, (begun + 1) * share)), begun + 1
                values[original] = self._checked((yield from work))
        return self._known(tree)
