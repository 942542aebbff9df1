"""Which lines computed a step, read from the source of the function that yields it.

From the `yield` we walk back to the start of the loop or function around it. A line is marked if it gave a value
that the step shows, or fed such a line, or is a condition that led here. What an earlier step showed is left to
that step. Lines that may not have run, such as the body of an earlier `if`, are never marked.
"""

import ast
from collections.abc import Callable, Iterator

_LEAVES = (ast.Return, ast.Continue, ast.Break)


def _names(node: ast.AST, context: type[ast.expr_context]) -> set[str]:
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name) and isinstance(each.ctx, context)}


def _changed(statement: ast.AST) -> set[str]:
    """By assignment, or as in `found.remove(p)`."""
    match statement:
        case ast.Expr(ast.Call(ast.Attribute(ast.Name(name)))):
            return {name}
        case _:
            return _names(statement, ast.Store)


def _surroundings(node: ast.AST, line: int) -> Iterator[tuple[ast.AST, list[ast.stmt]]]:
    """From the inside out: each statement around the line, with those in it that come before."""
    for block in (getattr(node, "body", []), getattr(node, "orelse", [])):
        for i, statement in enumerate(block):
            if statement.lineno <= line <= statement.end_lineno:
                yield from _surroundings(statement, line)
                yield node, block[:i]


class _Walk:
    def __init__(self, step: ast.Yield, is_step: Callable[[ast.AST], bool]) -> None:
        self.lines: set[int] = set()
        self._is_step = is_step
        self._wanted = _names(step, ast.Load)
        self._recent = True
        """No earlier step has been passed yet."""
        self._decided = False
        """The condition that led here has been marked."""

    def _mark(self, node: ast.stmt | ast.expr) -> None:
        self.lines.update(range(node.lineno, (node.end_lineno or node.lineno) + 1))
        self._wanted -= _changed(node)
        if self._recent:
            self._wanted |= _names(node, ast.Load)

    def _condition(self, test: ast.expr, leads_here: bool) -> None:
        if (leads_here and self._recent and not self._decided) or _changed(test) & self._wanted:
            self._mark(test)
            self._decided |= leads_here

    def _has_step(self, statement: ast.stmt) -> bool:
        return any(map(self._is_step, ast.walk(statement)))

    def _loop(self, loop: ast.For | ast.While) -> None:
        """A step that nothing else explains comes from its loop having begun a round, or having ended."""
        if self._recent and not self.lines:
            self._mark(loop.iter if isinstance(loop, ast.For) else loop.test)

    def earlier(self, statement: ast.stmt) -> None:
        match statement:
            case ast.If(test, [*_, last], []) if isinstance(last, _LEAVES):
                self._condition(test, leads_here=True)
                return
            case ast.For() | ast.While() if self._has_step(statement):
                self._loop(statement)
            case ast.While(test):
                self._condition(test, leads_here=bool(_changed(statement) & self._wanted))
            case ast.For(body=body):
                for inner in reversed(body):
                    if isinstance(inner, ast.Assign | ast.AugAssign):
                        self.earlier(inner)
                return
            case ast.If() | ast.With() | ast.Try():
                pass
            case _ if _changed(statement) & self._wanted or (isinstance(statement, ast.Assert) and self._recent):
                self._mark(statement)
                return
            case _:
                pass
        self._wanted -= _changed(statement)
        if self._has_step(statement):
            self._wanted -= _names(statement, ast.Load)
            self._recent &= isinstance(statement, ast.If)

    def around(self, node: ast.AST) -> None:
        if isinstance(node, ast.If):
            self._condition(node.test, leads_here=True)
        elif isinstance(node, ast.For | ast.While):
            self._loop(node)


def computing_lines(tree: ast.Module, step: ast.Yield, is_step: Callable[[ast.AST], bool]) -> list[int]:
    """
    >>> tree = ast.parse("def f(x):\\n  y = x * x\\n  z = 0\\n  yield Square(y)")
    >>> computing_lines(tree, tree.body[0].body[-1].value, lambda node: isinstance(node, ast.Yield))
    [2]
    """
    walk = _Walk(step, is_step)
    for node, before in _surroundings(tree, step.lineno):
        for statement in reversed(before):
            walk.earlier(statement)
        walk.around(node)
        if isinstance(node, ast.For | ast.While | ast.FunctionDef):
            break
    return sorted(walk.lines)
