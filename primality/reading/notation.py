"""A tree written out again, with the brackets that it needs."""

from primality.core.markup import number, plain
from primality.reading.functions import CALL, CRT, LAST, POSTFIX, POWER, POWER_MOD, PRODUCT, SIGN, SUM, Node, Tree
from primality.reading.literals import literal_value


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
        return number(literal_value(tree) if isinstance(tree, str) else tree)
    function, operands = tree.function, tree.operands
    form = function.form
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
