"""The part of the table that goes beyond whole numbers: names, conditions, lists and decimals."""

import math
import operator
from collections.abc import Callable
from typing import Any

from primality.arithmetic import kernels
from primality.arithmetic.integers import is_square
from primality.arithmetic.probable import is_probable_prime
from primality.core.errors import InputError
from primality.reading import functions as f
from primality.reading import operations, properties, quick
from primality.reading.functions import Function, Items, Node, Quick, Tree, Value

LONGEST_LIST = 1_000_000


class Name(Node):
    def __init__(self, name: str) -> None:
        super().__init__(NAME)
        self.name = name


def as_list(value: Value) -> Items:
    """Brackets around one number are only brackets. So where a list is needed, a number is a list of one."""
    return value if isinstance(value, tuple) else (value,)


def _equal(a: Value, b: Value) -> bool:
    return as_list(a) == as_list(b)


def _range(low: int, high: int) -> Items:
    if (high - low + 1) * max(64, abs(low).bit_length()) > 64 * LONGEST_LIST:
        raise InputError(f"A list can have {LONGEST_LIST:,} numbers, and fewer if they are long.")
    return tuple(range(low, high + 1))


def _count(items: Items) -> int:
    if any(isinstance(each, bool) for each in items):
        raise InputError("count gives the length of a list. To count cases, write count([x for x in … if …]).")
    return len(items)


def _of_numbers(name: str, value: Callable[[Any], Value], needs_one: bool = False) -> Function:
    def checked(items: Items) -> Value:
        if any(isinstance(each, tuple) for each in items):
            raise InputError(f"{name} needs a list of numbers, and not a list of lists.")
        if needs_one and not items:
            raise InputError(f"The list is empty, so it has no {name}.")
        return value(items)

    return Function(name + "({})", checked, takes="list", gives="condition" if name in ("all", "any") else "number")


def _product(items: Any) -> Value:
    if all(isinstance(each, int) for each in items):
        operations.limit(sum(map(operations.size, items)))
    product: Value = math.prod(math.prod(items[i : i + 200]) for i in range(0, len(items), 200))
    return product


def _root(x: float) -> float:
    return math.isqrt(x) if isinstance(x, int) and is_square(x) else math.sqrt(x)


def _positive(name: str, value: Callable[[float], float], least: str) -> Function:
    def checked(x: float) -> float:
        try:
            return value(x)
        except ValueError:
            raise InputError(f"{name} needs a number that is {least}.") from None

    return Function(name + "({})", checked, real=checked, gives="decimal")


def _comparison(sign: str, holds: Callable[[Any, Any], bool]) -> Function:
    return Function(f"{{}} {sign} {{}}", holds, binds=f.COMPARISON, real=holds, quick=Quick(holds), gives="condition")


def _of_any_two(sign: str, holds: Callable[[Any, Any], bool], quickly: Callable[[int, int], bool]) -> Function:
    form = f"{{}} {sign} {{}}"
    return Function(form, holds, binds=f.COMPARISON, quick=Quick(quickly), takes="anything", gives="condition")


def _test(name: str, value: Callable[..., Any], quickly: Quick, count: int = 2) -> Function:
    def cost(n: int, *_: int) -> float:
        return f.lasting(3 * kernels.power_seconds(max(n, 2))) + (f.factoring(n) if name == "iscarmichael" else 0)

    return Function(name + "({})", value, arguments=(count, count), cost=cost, quick=quickly, gives="condition")


def _of_factors(name: str, value: Callable[[int], Any]) -> Function:
    def cost(n: int) -> float:
        return f.factoring(n) if n >= properties.FACTORED_BELOW else 0

    def effort(n: int) -> int:
        return quick.trial_divisions(n % properties.FACTORED_BELOW)

    return Function(name + "({})", value, cost=cost, effort=effort, gives="list")


# The evaluator itself gives these their meaning, because not all of their operands are always worked out.
NAME = Function("{}")
IF = Function("{1} if {0} else {2}", binds=f.CHOICE, takes="anything")
OR = Function(" or ", binds=f.EITHER, takes="anything", gives="condition")
AND = Function(" and ", binds=f.BOTH, takes="anything", gives="condition")
EACH = Function("[{}]", takes="anything", gives="list")
"""Its operands are the item, and then its clauses."""
FOR = Function("for {} in {}", takes="anything")
WHERE = Function("if {}", takes="anything")

NOT = Function("not {}", operator.not_, binds=f.DENIAL, gives="condition")
EQUAL = _of_any_two("=", _equal, operator.eq)
UNEQUAL = _of_any_two("≠", lambda a, b: not _equal(a, b), operator.ne)
MEMBER = _of_any_two("in", lambda item, items: item in as_list(items), operator.eq)
STRANGER = _of_any_two("not in", lambda item, items: item not in as_list(items), operator.ne)
CONGRUENT = Function("{} ≡ {} (mod {})", binds=f.COMPARISON, gives="condition")
INCONGRUENT = Function("{} ≢ {} (mod {})", binds=f.COMPARISON, gives="condition")
_AT_MOST, _AT_LEAST = _comparison("≤", operator.le), _comparison("≥", operator.ge)
COMPARISONS = {
    **{"==": EQUAL, "=": EQUAL, "!=": UNEQUAL, "≠": UNEQUAL, "in": MEMBER, "≡": CONGRUENT, "≢": INCONGRUENT},
    **{"<=": _AT_MOST, "≤": _AT_MOST, ">=": _AT_LEAST, "≥": _AT_LEAST},
    **{"<": _comparison("<", operator.lt), ">": _comparison(">", operator.gt)},
}
LIST = Function("[{}]", lambda *items: items, takes="anything", gives="list")
RANGE = Function("{}..{}", _range, binds=f.SPAN, gives="list")

ALL, ANY, LEAST = _of_numbers("all", all), _of_numbers("any", any), _of_numbers("min", min, True)
FURTHER = {
    "count": Function("count({})", _count, takes="list"),
    "sum": _of_numbers("sum", sum),
    "product": _of_numbers("product", _product),
    "min": LEAST,
    "max": _of_numbers("max", max, True),
    "all": ALL,
    "any": ANY,
    "isprime": _test("isprime", properties.is_prime, Quick(is_probable_prime, effort=quick.squarings), 1),
    "iscarmichael": _test(
        "iscarmichael",
        properties.is_carmichael,
        Quick(properties.quickly_carmichael, properties.FACTORED_BELOW, quick.squarings),
        1,
    ),
    "passes_fermat": _test(
        "passes_fermat", properties.passes_fermat, Quick(properties.quickly_fermat, effort=quick.squarings)
    ),
    "passes_euler": _test(
        "passes_euler", properties.passes_euler, Quick(properties.quickly_euler, effort=quick.squarings)
    ),
    "passes_strong": _test(
        "passes_strong", properties.passes_strong, Quick(properties.quickly_strong, effort=quick.squarings)
    ),
    "factors": _of_factors("factors", properties.factors),
    "divisors": _of_factors("divisors", properties.divisors),
    "isqrt": Function("isqrt({})", properties.whole_root, quick=Quick(properties.whole_root)),
    "prime": Function("prime({})", properties.kth_prime, quick=Quick(properties.kth_prime)),
    "abs": Function("abs({})", abs, real=abs, quick=Quick(abs)),
    "floor": Function("floor({})", math.floor, real=math.floor),
    "ln": _positive("ln", math.log, "above 0"),
    "sqrt": _positive("sqrt", _root, "not negative"),
}
KEYWORDS = ("and", "or", "not", "if", "else", "for", "in")


def is_arithmetic(tree: Tree) -> bool:
    """It has whole numbers in it, and nothing else."""
    return all((node.function.takes, node.function.gives) == ("numbers", "number") for node in f.nodes(tree))


def gives(tree: Tree) -> str:
    """As far as that can be seen without its value."""
    if not isinstance(tree, Node):
        return "number"
    if tree.function is IF:
        return gives(tree.operands[1])
    if tree.function.gives == "number" and tree.function.real and tree.function is not FURTHER["floor"]:
        return "decimal" if any(node.function.gives == "decimal" for node in f.nodes(tree)) else "number"
    return tree.function.gives


def names_in(tree: Tree) -> list[str]:
    """Those whose values it needs from outside, each once."""
    found: dict[str, None] = {}
    pending: list[tuple[Tree, frozenset[str]]] = [(tree, frozenset())]
    seen: set[tuple[Node, frozenset[str]]] = set()
    while pending:
        node, bound = pending.pop()
        if not isinstance(node, Node) or (node, bound) in seen:
            continue
        seen.add((node, bound))
        if isinstance(node, Name) and node.name not in bound:
            found[node.name] = None
        elif node.function is EACH:
            item, *clauses = node.operands
            for clause in clauses:
                assert isinstance(clause, Node)
                pending.append((clause.operands[-1], bound))
                bound |= {each.name for each in clause.operands[:-1] if isinstance(each, Name)}
            pending.append((item, bound))
        else:
            pending += [(each, bound) for each in reversed(node.operands)]
    return [*found]
