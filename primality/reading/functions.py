"""The one table of what an expression can compute, and the tree in which a parsed expression holds it."""

import math
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial, reduce
from typing import Literal, NamedTuple, TypeAlias

from primality.arithmetic import kernels
from primality.arithmetic.probable import is_probable_prime
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.reading import operations, quick

ALLOWANCE = 8_000_000
"""The bits that all the values in one expression may have together. Slow functions count as further bits."""
MANY = 1000

CHOICE, EITHER, BOTH, DENIAL, COMPARISON, SPAN, LAST, SUM, PRODUCT, SIGN, POWER, POSTFIX, CALL = range(13)
"""How tightly a form binds."""

Items: TypeAlias = tuple["Value", ...]
Value: TypeAlias = int | float | Items
"""A condition is a `bool`."""


class Quick(NamedTuple):
    """A function's value for small whole numbers, at once. None sends the evaluator the long way."""

    value: Callable[..., Value | None]
    below: int = 2**64
    effort: Callable[..., int] | None = None
    """How many more operations it counts as."""


@dataclass(frozen=True, eq=False)
class Function:
    form: str
    """In our markup, with {} for each argument."""
    value: Callable[..., Value | Quiet[Value]] | None = None
    """Without one, the value is that of its working."""
    working: str = ""
    """The id of the algorithm that shows how it is computed, if that takes more than one line."""
    binds: int = CALL
    arguments: tuple[int, int] = (1, 1)
    """The least and the most."""
    cost: Callable[..., float] = lambda *_: 0
    expand: Callable[..., "Node | None"] = lambda *_: None
    """The same value by way of other functions, for the arguments that need it."""
    quick: Quick | None = None
    effort: Callable[..., int] | None = None
    """How many more operations the long way counts as."""
    real: Callable[..., Value] | None = None
    """Its value if an operand is a decimal."""
    takes: Literal["numbers", "list", "anything"] = "numbers"
    gives: Literal["number", "condition", "list", "decimal"] = "number"
    draws: bool = False
    """Its `value` is first given the evaluation's source of chance."""


class Node:
    """A function with its operands. An operand that is text is a number as it was written."""

    def __init__(self, function: Function, *operands: "Tree") -> None:
        self.function, self.operands = function, operands


Tree: TypeAlias = Node | str | Value


def nodes(tree: Tree) -> Iterator[Node]:
    """Each once, and before its operands."""
    pending, seen = [tree], set[Node]()
    while pending:
        if isinstance(node := pending.pop(), Node) and node not in seen:
            seen.add(node)
            pending += node.operands
            yield node


def _of_two(name: str, **rest: object) -> Function:
    return Function(name + "({}, {})", arguments=(2, 2), **rest)  # type: ignore[arg-type]


def _in_pairs(name: str, *numbers: int) -> Node | None:
    if len(numbers) == 2:
        return None
    return reduce(partial(Node, FUNCTIONS[name]), numbers[2:], Node(FUNCTIONS[name], *numbers[:2]))


def _lcm(a: int, b: int) -> int:
    return operations.multiply(abs(a) // (math.gcd(a, b) or 1), abs(b))


def _power_mod(a: int, e: int, n: int) -> Quiet[int]:
    return kernels.power(operations.remainder(a, n), e, n)


def _by_inverse(a: int, e: int, n: int) -> Node | None:
    inverse = Node(FUNCTIONS["inverse"], a, n)
    return None if e >= 0 else inverse if e == -1 else Node(POWER_MOD, inverse, -e, n)


def _quotient(a: int, b: int, n: int) -> Node:
    """Modulo n, a division that does not come out is a multiplication by the inverse."""
    if b == 0 or a % b == 0:
        return Node(DIVIDE, a, b)
    inverse = Node(FUNCTIONS["inverse"], b, n)
    return inverse if a == 1 else Node(TIMES, a, inverse)


def _legendre(a: int, p: int) -> Node:
    if p % 2 == 0 or (p.bit_length() < 2048 and not is_probable_prime(p)):
        symbol = "The Legendre symbol needs an odd prime"
        raise InputError(f"{symbol}, and {abbreviated(p, 20)} is none. For other odd numbers, write jacobi(a, n).")
    return Node(FUNCTIONS["jacobi"], a, p)


def lasting(seconds: float) -> float:
    """One slow part may take as long as it needs, but several together only about a minute."""
    return ALLOWANCE * min(seconds / 60, 0.6)


def factoring(*numbers: int) -> float:
    return lasting(5 if numbers[-1] >> 100 else 0.02)


def _by_factors(value: Callable[..., int | None]) -> Quick:
    return Quick(value, 2**32, quick.trial_divisions)


PLUS = Function("{} + {}", operator.add, binds=SUM, quick=Quick(operator.add), real=operator.add)
MINUS = Function("{} − {}", operator.sub, binds=SUM, quick=Quick(operator.sub), real=operator.sub)
TIMES = Function("{} · {}", operations.multiply, binds=PRODUCT, quick=Quick(operator.mul), real=operator.mul)
DIVIDE = Function(
    "{}/{}",
    operations.divide,
    binds=PRODUCT,
    arguments=(2, 2),
    quick=Quick(quick.divide),
    real=operations.divide_decimals,
)
FLOOR_DIVIDE = Function("{} // {}", operations.floor_divide, binds=PRODUCT, quick=Quick(operations.floor_divide))
NEGATE = Function("−{}", operator.neg, binds=SIGN, quick=Quick(operator.neg), real=operator.neg)
RAISE = Function("{}^{{{}}}", operations.power, binds=POWER, quick=Quick(quick.power), real=operations.raise_decimals)
FACTORIAL = Function("{}!", partial(operations.product_up_to, sign="!"), binds=POSTFIX)
PRIMORIAL = Function("{}#", partial(operations.product_up_to, sign="#"), binds=POSTFIX)
MOD = Function("{} mod {}", operations.remainder, binds=LAST, arguments=(2, 2), quick=Quick(quick.remainder))
POWER_MOD = Function(
    "{}^{{{}}} mod {}",
    _power_mod,
    "power",
    LAST,
    (2, 3),
    lambda a, e, n: lasting(kernels.power.seconds(a, e, n)),
    _by_inverse,
    Quick(quick.power_mod, effort=quick.squarings),
)
FACTORIAL_MOD = Function(
    "{}! mod {}",
    None,
    "factorial",
    LAST,
    cost=lambda k, n: lasting(0 if k >= n else 2e-7 * min(k, 10**9)),
    quick=Quick(quick.factorial_mod, effort=quick.products),
)
DIVIDE_MOD = Function("{}/{} mod {}", binds=LAST, expand=_quotient, quick=Quick(quick.divide))
CRT = Function("crt({})", working="crt", arguments=(2, MANY))
"""Its operands are a residue and a modulus for each congruence."""

INDEXED = {
    "M": Function("M_{{{}}}", lambda p: operations.power(2, p) - 1),
    "F": Function("F_{{{}}}", lambda k: operations.power(2, operations.power(2, k)) + 1),
    "R": Function("R_{{{}}}", operations.repunit),
}

_TABLE = {
    # Our name, and then those of books, Python, PARI, Sage, SymPy and Mathematica.
    "factorial": FACTORIAL,
    "repunit": INDEXED["R"],
    "fib fibonacci": Function("fib({})", operations.fibonacci),
    "binomial binom comb": _of_two(
        "binomial", value=operations.binomial, cost=lambda n, k: 24 * max(0, min(k, n - k, 170_000))
    ),
    "nextprime": Function(
        "nextprime({})", lambda n: operations.first_prime(max(n + 1, 2), 1), cost=operations.search_cost
    ),
    "prevprime previousprime": Function("prevprime({})", operations.previous_prime, cost=operations.search_cost),
    "frac": DIVIDE,
    "mod": MOD,
    "pow powmod powermod": POWER_MOD,
    "gcd igcd hcf": Function(
        "gcd({})", math.gcd, "gcd", arguments=(2, MANY), expand=partial(_in_pairs, "gcd"), quick=Quick(math.gcd)
    ),
    "lcm ilcm": Function(
        "lcm({})", _lcm, "lcm", arguments=(2, MANY), expand=partial(_in_pairs, "lcm"), quick=Quick(math.lcm, 2**32)
    ),
    "bezout bézout xgcd egcd gcdex gcdext extendedgcd": _of_two("bezout", value=math.gcd, working="bezout"),
    "inverse invert modinv modinverse inversemod modularinverse": _of_two(
        "inverse", working="inverse", quick=Quick(quick.inverse, effort=quick.squarings)
    ),
    "crt chinese chineseremainder": CRT,
    "jacobi jacobisymbol kronecker": _of_two(
        "jacobi", working="jacobi", quick=Quick(quick.jacobi, effort=quick.squarings)
    ),
    "legendre legendresymbol": _of_two(
        "legendre", working="jacobi", expand=_legendre, quick=Quick(quick.legendre, effort=quick.squarings)
    ),
    "order ord norder znorder multiplicativeorder": _of_two(
        "order", working="order", cost=factoring, quick=_by_factors(quick.order)
    ),
    "sqrtmod": _of_two("sqrtmod", working="sqrtmod", cost=factoring),
    "phi φ varphi totient eulerphi": Function("φ({})", working="phi", cost=factoring, quick=_by_factors(quick.phi)),
    "carmichael λ lambda carmichaellambda reducedtotient": Function(
        "λ({})", working="carmichael", cost=factoring, quick=_by_factors(quick.carmichael)
    ),
    "primroot primitiveroot znprimroot": Function("primroot({})", working="primroot", cost=factoring),
    "primepi π pi": Function(
        "π({})",
        working="primepi",
        cost=lambda x: lasting(5e-8 * min(abs(x), 10**12) ** 0.75),
        quick=Quick(quick.prime_pi, 2**20),
    ),
}
FUNCTIONS = {name: function for names, function in _TABLE.items() for name in names.split()}
OUR_NAMES = [names.split()[0] for names in _TABLE if names != "frac"]
NAMES = {
    **{FUNCTIONS[name]: name for name in OUR_NAMES},
    **{PLUS: "plus", MINUS: "minus", TIMES: "times", DIVIDE: "over", FLOOR_DIVIDE: "quotient", NEGATE: "negative"},
    **{RAISE: "raise", PRIMORIAL: "primorial", INDEXED["M"]: "mersenne", INDEXED["F"]: "fermat-number"},
}
"""A name for each function whose value can be a line of a working. Hand-ins store them."""

VALUE_OF_WORKING: dict[str, Callable[..., Quiet[int]]] = {}
"""The value of each working, by its id. Workings are built on reading, so their catalogue fills this in."""


class _Later:
    """What else the catalogue of workings supplies."""

    factorise: Callable[[int], Quiet[dict[int, int]]]


LATER = _Later()


def add_working(name: str, value: Callable[..., Quiet[int]], arguments: int) -> None:
    """One that has no row in the table above is written as its id, with its arguments in brackets."""
    VALUE_OF_WORKING[name] = value
    if not any(function.working == name for function in (*FUNCTIONS.values(), FACTORIAL_MOD)):
        FUNCTIONS[name] = Function(name + "({})", working=name, arguments=(arguments, arguments))
        OUR_NAMES.append(name)
