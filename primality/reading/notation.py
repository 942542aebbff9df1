"""A tree written out again, with the brackets that it needs."""

from primality.core.errors import InputError
from primality.core.markup import number, plain
from primality.reading import functions as f
from primality.reading import logic
from primality.reading.functions import (
    CALL,
    CRT,
    LAST,
    POSTFIX,
    POWER,
    POWER_MOD,
    PRODUCT,
    SIGN,
    SUM,
    Node,
    Tree,
    Value,
)
from primality.reading.literals import decimal_value, literal_value

_ITEMS_SHOWN = 30


def shown(value: Value, most: int = _ITEMS_SHOWN) -> str:
    """
    >>> shown(-3), shown(2 / 3), shown(True), shown(tuple(range(9)), 4)
    ('−3', '0.6666666667', 'true', '[0, 1, 2, …, 8]')
    """
    if isinstance(value, tuple):
        items = [shown(each, most) for each in (value if len(value) <= most else (*value[: most - 1], value[-1]))]
        return f"[{', '.join(items if len(value) <= most else [*items[:-1], '…', items[-1]])}]"
    if isinstance(value, float):
        return f"{value:.10g}".replace("e+", "e").replace("-", "−")
    return str(value).lower() if isinstance(value, bool) else number(value)


def _literal(text: str) -> Value:
    try:
        return literal_value(text)
    except InputError:
        return decimal_value(text)


def _logical(node: Node) -> str:
    function, operands = node.function, node.operands
    if function is logic.EACH:
        return function.form.format(" ".join(map(written, operands)))
    if function in (logic.FOR, logic.WHERE):
        return function.form.format(*(_operand(each, f.EITHER) for each in operands))
    if function in (logic.AND, logic.OR):
        return function.form.join(_operand(each, function.binds + (function is logic.OR)) for each in operands)
    least = SUM if len(operands) == 3 and function is not logic.IF else function.binds + 1
    return function.form.format(*(_operand(each, least) for each in operands))


def _operand(tree: Tree, least: int) -> str:
    """In brackets if it binds less tightly than that."""
    text = written(tree)
    binds = tree.function.binds if isinstance(tree, Node) else SIGN if text[0] == "−" else CALL
    return text if binds >= least else f"({text})"


def _chain(node: Node) -> str:
    """A sum or a product, which may be thousands deep on its left."""
    binds, parts = node.function.binds, []
    left: Tree = node
    while isinstance(left, Node) and left.function.binds == binds:
        parts.append(left.function.form.format("", _operand(left.operands[1], binds + 1 if binds == SUM else POWER)))
        left = left.operands[0]
    return _operand(left, binds) + "".join(reversed(parts))


def written(tree: Tree) -> str:
    """In our markup."""
    if not isinstance(tree, Node):
        return shown(_literal(tree) if isinstance(tree, str) else tree)
    if isinstance(tree, logic.Name):
        return tree.name
    function, operands = tree.function, tree.operands
    form = function.form
    if function.binds < LAST or function in (logic.EACH, logic.FOR, logic.WHERE):
        return _logical(tree)
    if function.binds in (SUM, PRODUCT):
        return _chain(tree)
    if function is CRT:
        pairs = zip(operands[::2], operands[1::2], strict=True)
        return form.format(", ".join(f"{_operand(a, SIGN)} mod {_operand(n, POWER)}" for a, n in pairs))
    if function.binds == CALL:
        texts = [*map(written, operands)]
        return form.format(*texts) if form.count("{}") == len(texts) else form.format(", ".join(texts))
    if form.startswith("{}^"):
        base, exponent, *modulus = operands
        return form.format(_operand(base, POSTFIX), written(exponent), *(_operand(n, POWER) for n in modulus))
    if function.binds == LAST and function is not POWER_MOD:
        first, *rest = operands
        return form.format(
            _operand(first, PRODUCT if form.startswith("{} ") else CALL), *(_operand(x, POWER) for x in rest)
        )
    return form.format(_operand(operands[0], POWER if function.binds == SIGN else CALL))


def typed(tree: Tree) -> str:
    """As one would type it."""
    return plain(written(tree)).replace("−", "-").replace(" · ", "*")
