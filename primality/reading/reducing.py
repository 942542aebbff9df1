"""Takes a modulus inside an expression, so that 2·3^(10^20) mod 7 never needs the power itself."""

from collections.abc import Container, Iterator

from primality.core.errors import InputError
from primality.reading import functions as f
from primality.reading import logic
from primality.reading.functions import Function, Node, Tree, nodes
from primality.reading.literals import TOO_LARGE

Inexact = Container[Node]
"""The parts that have no value of their own, because they are fractions or too large. Modulo n they may have one."""


def _at_least_two(base: int) -> int:
    if base < 2:
        raise InputError(TOO_LARGE)
    return base


LARGE_BASE = Function("{}", _at_least_two)
"""It only checks, so it is no line of a working."""


def modulo(a: Tree, n: Tree) -> Node:
    if isinstance(a, Node) and a.function is f.RAISE:
        return Node(f.POWER_MOD, *a.operands, n)
    return Node(f.MOD, a, n)


def doubtful(tree: Tree) -> Iterator[Node]:
    """The parts that may be inexact, inner ones first. They are worked out exactly where that is possible."""
    every = [*nodes(tree)]
    if not any(node.function.binds == f.LAST or node.function in _CONGRUENCES for node in every):
        return
    for node in reversed(every):
        if node.function in (f.RAISE, f.POWER_MOD) and isinstance(exponent := node.operands[1], Node):
            yield from [exponent] * (exponent.function is f.RAISE)
        elif node.function is f.DIVIDE:
            for operand in node.operands:
                if isinstance(operand, Node) and any(each.function in (f.DIVIDE, f.RAISE) for each in nodes(operand)):
                    yield operand


def _exponent(e: Tree, n: Tree, too_large: Inexact) -> Tree:
    """From the exponent log₂ n on, the powers of any number modulo n repeat with the period φ(n)."""
    if not (isinstance(e, Node) and e.function is f.RAISE and e in too_large):
        return e
    (base, height), phi = e.operands, Node(f.FUNCTIONS["phi"], n)
    return Node(f.PLUS, Node(f.POWER_MOD, Node(LARGE_BASE, base), height, phi), phi)


def _inside(tree: Tree, n: Tree, inexact: Inexact) -> Tree:
    """A tree that is congruent modulo n, with the modulus taken to its powers, factorials and fractions."""
    chain = []
    while isinstance(tree, Node) and (tree.function in (f.PLUS, f.MINUS, f.TIMES) or _is_inverted(tree, inexact)):
        chain.append(tree)
        tree = tree.operands[0]
    if isinstance(tree, Node) and tree.operands:
        first, *rest = tree.operands
        if tree.function is f.NEGATE:
            tree = Node(f.NEGATE, _inside(first, n, inexact))
        elif tree.function is f.RAISE:
            tree = Node(f.POWER_MOD, _inside(first, n, inexact), *rest, n)
        elif tree.function in (f.FACTORIAL, f.DIVIDE):
            tree = Node(f.FACTORIAL_MOD if tree.function is f.FACTORIAL else f.DIVIDE_MOD, first, *rest, n)
    for node in reversed(chain):
        right = _inside(node.operands[1], n, inexact)
        if node.function is f.DIVIDE:
            tree = Node(f.TIMES, tree, Node(f.FUNCTIONS["inverse"], right, n))
        else:
            tree = Node(node.function, tree, right)
    return tree


def _is_inverted(node: Node, inexact: Inexact) -> bool:
    return node.function is f.DIVIDE and any(each in inexact for each in node.operands if isinstance(each, Node))


_CONGRUENCES = {logic.CONGRUENT: logic.EQUAL, logic.INCONGRUENT: logic.UNEQUAL}


def reduced(node: Node, too_large: Inexact = (), inexact: Inexact = ()) -> Node:
    """The same value. `inexact` has the parts that are too large, and the fractions."""
    if node.function in _CONGRUENCES:
        a, b, n = node.operands
        return Node(_CONGRUENCES[node.function], modulo(a, n), modulo(b, n))
    if node.function is f.POWER_MOD:
        a, e, n = node.operands
        return Node(f.POWER_MOD, _inside(a, n, inexact), _exponent(e, n, too_large), n)
    if node.function is not f.MOD:
        return node
    a, n = node.operands
    inner = _inside(a, n, inexact)
    if isinstance(inner, Node) and inner is not a and inner.function in (f.POWER_MOD, f.FACTORIAL_MOD):
        return reduced(inner, too_large, inexact)
    return Node(f.MOD, inner, n)
