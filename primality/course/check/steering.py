"""Finds the variables that cannot change what a loop does, such as a counter that is read only afterwards."""

import ast
import linecache
from collections.abc import Iterator
from functools import lru_cache


def _names(*nodes: ast.AST) -> set[str]:
    return {each.id for node in nodes for each in ast.walk(node) if isinstance(each, ast.Name)}


def _flows(node: ast.AST) -> Iterator[tuple[str | None, set[str]]]:
    """For each name that is only worked out, those that go into it. Any other use goes to None."""
    pairs: list[tuple[ast.expr, ast.expr]] = []
    match node:
        case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)) if len(targets) == len(values):
            pairs = [*zip(targets, values, strict=True)]
        case ast.Assign([target], value) | ast.AugAssign(target, _, value):
            pairs = [(target, value)]
        case ast.expr():
            yield None, _names(node)
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _flows(child)
    for target, value in pairs:
        is_simple = not any(isinstance(each, ast.Call | ast.Subscript | ast.NamedExpr) for each in ast.walk(value))
        yield (
            (target.id, _names(value)) if is_simple and isinstance(target, ast.Name) else (None, _names(target, value))
        )


@lru_cache(maxsize=100)
def _bystanders(source: str, lines: tuple[int, int]) -> frozenset[str]:
    try:
        loops = [each for each in ast.walk(ast.parse(source)) if isinstance(each, ast.While)]
    except SyntaxError:
        return frozenset()
    around = [loop for loop in loops if all(loop.lineno <= line <= (loop.end_lineno or 0) for line in lines)]
    if not around or any(isinstance(each, ast.Try) for each in ast.walk(around[-1])):
        return frozenset()
    flows, steering = [*_flows(around[-1])], set[str]()
    for _ in flows:
        steering |= {name for target, names in flows if target is None or target in steering for name in names}
    return frozenset(target for target, _ in flows if target) - steering


def bystanders(file: str, one: int, other: int) -> frozenset[str]:
    """For the innermost `while` that has both lines."""
    return _bystanders("".join(linecache.getlines(file)), (one, other))
