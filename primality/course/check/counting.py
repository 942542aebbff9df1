"""Rewrites a program so that it tells a `Meter` of its work. The count is the same in every Python."""

import ast
from collections.abc import Iterator, Sequence
from typing import TypeVar

from primality.course.check.work import PRICED_NAMES

N = TypeVar("N", bound=ast.AST)

METER = "__meter__"
"""The program needs its meter under this name."""
_METHODS: dict[type, str] = {ast.Mult: "times", ast.Pow: "power", ast.LShift: "shifted"}
_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_COUNTED_APART = (ast.For, ast.While, ast.FunctionDef, ast.Lambda, *_COMPREHENSIONS)


def _nodes(roots: Sequence[ast.AST]) -> Iterator[ast.AST]:
    for node in roots:
        yield node
        if not isinstance(node, _COUNTED_APART):
            yield from _nodes([*ast.iter_child_nodes(node)])


def _is_division(node: ast.AST) -> bool:
    return isinstance(node, ast.Mod | ast.FloorDiv | ast.Div) or (isinstance(node, ast.Name) and node.id == "divmod")


def _placed(new: N, at: ast.AST) -> N:
    """On the line of `at`, so that stepping and tracebacks show nothing new."""
    return ast.fix_missing_locations(ast.copy_location(new, at))


def _metered(method: str, at: ast.AST, *arguments: ast.expr) -> ast.Call:
    return _placed(ast.Call(ast.Attribute(ast.Name(METER, ast.Load()), method, ast.Load()), [*arguments], []), at)


def _spending(roots: Sequence[ast.AST], at: ast.AST) -> ast.Call:
    """It pays for all of their branches, and its value is True."""
    nodes = [*_nodes(roots)]
    operations = 2 + sum(isinstance(node, ast.expr | ast.stmt) for node in nodes)
    return _metered("spend", at, ast.Constant(operations), ast.Constant(sum(map(_is_division, nodes))))


def _is_number(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, int | float) and abs(node.value) < 1000


class _Counting(ast.NodeTransformer):
    def __init__(self, own: set[str]) -> None:
        self.own = own

    def _block(self, node: ast.For | ast.While | ast.FunctionDef) -> ast.AST:
        spending = _spending([*node.body, *([node.test] if isinstance(node, ast.While) else [])], node.body[-1])
        self.generic_visit(node)
        place = int(isinstance(node, ast.FunctionDef) and len(node.body) > 1 and bool(ast.get_docstring(node)))
        for each in ast.walk(statement := ast.Expr(spending)):
            ast.copy_location(each, node.body[place])
            each.end_lineno, each.end_col_offset = node.body[place].lineno, node.body[place].col_offset  # type: ignore[attr-defined]
        node.body.insert(place, statement)
        return node

    visit_For = visit_While = visit_FunctionDef = _block

    def _comprehension(self, node: ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp) -> ast.AST:
        made = [node.key, node.value] if isinstance(node, ast.DictComp) else [node.elt]
        later = [*([each.iter] for each in node.generators[1:]), made]
        prices = [_spending([*each.ifs, *rest], node) for each, rest in zip(node.generators, later, strict=True)]
        self.generic_visit(node)
        for each, price in zip(node.generators, prices, strict=True):
            each.ifs.insert(0, price)
        return node

    visit_ListComp = visit_SetComp = visit_DictComp = visit_GeneratorExp = _comprehension

    def visit_Lambda(self, node: ast.Lambda) -> ast.AST:
        spending = _spending([node.body], node.body)
        self.generic_visit(node)
        node.body = _placed(ast.BoolOp(ast.And(), [spending, node.body]), node.body)
        return node

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        is_cheap = isinstance(node.op, ast.Mult) and (_is_number(node.left) or _is_number(node.right))
        if is_cheap or not (method := _METHODS.get(type(node.op))):
            return node
        return _metered(method, node, node.left, node.right)

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        self.generic_visit(node)
        if not isinstance(node.target, ast.Name) or not (method := _METHODS.get(type(node.op))):
            return node
        before = ast.Name(node.target.id, ast.Load())
        value = _metered("times_in_place" if method == "times" else method, node, before, node.value)
        return _placed(ast.Assign([node.target], value), node)

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        self.generic_visit(node)
        for i, (operator, items) in enumerate(zip(node.ops, node.comparators, strict=True)):
            if isinstance(operator, ast.In | ast.NotIn) and not isinstance(items, ast.Tuple | ast.List | ast.Set):
                node.comparators[i] = _metered("searched", items, items)
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        match node.func:
            case ast.Name(name) if name not in self.own:
                node.func = _metered("priced", node.func, node.func)
            case ast.Attribute(_, name) if name in PRICED_NAMES:
                node.func = _metered("priced", node.func, node.func)
            case _:
                pass
        return node


def counted(tree: ast.Module) -> ast.Module:
    own = {node.name for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)} - PRICED_NAMES
    _Counting(own | {"range", "int", "abs", "isinstance", "print"}).visit(tree)
    return tree
