"""The one parser of expressions. It builds a tree, and evaluates nothing."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from primality.core.errors import InputError, quoted
from primality.reading import functions as f
from primality.reading.functions import FUNCTIONS, INDEXED, OUR_NAMES, Function, Node, Tree
from primality.reading.literals import LITERAL, groups_thousands

MAX_NESTING = 100
_MAX_TOKENS = 10_000

_PREFIXED = r"0[xX][0-9a-fA-F_]++(?:\s*\n\s*[0-9a-fA-F]++)*+|0[bB][01_]++"
_IN_A_BASE = r"(?:[0-9]++|\([0-9]++\)(?=_\())_\([0-9]{1,2}\)|\([0-9]++\)_[0-9]{1,2}\b"
_TOKEN = re.compile(
    rf"\s*+(?:{_IN_A_BASE}|{_PREFIXED}|{LITERAL}|[MFR]_?(?=[0-9(])|!!|//"
    r"|x(?![a-z])|\\?[^\W\d_]++(?:_[^\W\d_]++)*+|\S)"
)
_SPACED = " ("
"""A bracket with a space before it, which does not multiply: `561 (3)` is more likely a number and a remark."""
_OPENING = ("(", _SPACED)
_INDEXED = re.compile("[MFR]_?")
_SUMS = {"+": f.PLUS, "-": f.MINUS}
_PRODUCTS = {"*": f.TIMES, "x": f.TIMES, "/": f.DIVIDE, "//": f.FLOOR_DIVIDE}


def _name(token: str) -> str:
    return token.lower().replace("_", "").removeprefix("\\")


def _function(token: str) -> Function | None:
    return None if token in ("Phi", "\\Phi", "Φ", "Π") else FUNCTIONS.get(_name(token))  # those mean other things


def _is_mod(token: str) -> bool:
    return _name(token) in ("mod", "modulo")


def _is_literal(token: str) -> bool:
    return re.match(r"[.(]?[0-9]", token) is not None


def _unexpected(token: str) -> InputError:
    if token == ")":
        return InputError("There is a closing bracket with no opening one.")
    if token == "!!":
        return InputError("!! is ambiguous: write (n!)! for the factorial of a factorial.")
    if _is_literal(token) or token in _OPENING or _function(token):
        return InputError(f"An operator such as * is missing before {quoted(token.strip())}.")
    if token in ",;":
        return InputError(f"The {quoted(token)} suggests a list. Give one number here.")
    if len(token) > 1:
        return InputError(f"{quoted(token)} is not understood. The words that we know are {', '.join(OUR_NAMES)}.")
    return InputError(f"{quoted(token)} is not understood. Use digits and + - * / ^ ! # ( ), as in 2^127-1.")


def _modulo(a: Tree, n: Tree) -> Node:
    if isinstance(a, Node) and a.function is f.RAISE:
        return Node(f.POWER_MOD, *a.operands, n)
    return Node(f.MOD, a, n)


class Residue(Node):
    """PARI's Mod(a, n), whose powers stay modulo n. Its last operand is n."""

    @property
    def lifted(self) -> Tree:
        return self.operands[0] if self.function is f.MOD else self


class Parser:
    """residue = sum {mod sum}; sum = product {± product}; product = signed {×/ signed};
    signed = {±} atom {! #} [^ signed].

    That is how books read it. `as_code` reads it as most programming languages do, where a remainder binds as a
    product does, and 6/2(3) is 6/2*3.
    """

    def __init__(self, text: str, as_code: bool = False) -> None:
        found = reversed(_TOKEN.findall(text))
        self._tokens = [_SPACED if token[0].isspace() and token[-1] == "(" else token.strip() for token in found]
        if len(self._tokens) > _MAX_TOKENS:
            raise InputError(f"The expression has more than {_MAX_TOKENS:,} parts.")
        self._as_code = as_code
        self._depth = 0

    def whole(self) -> Tree:
        tree = self._residue()
        if self._tokens:
            raise _unexpected(self._tokens[-1])
        return tree

    def _ahead(self, index: int = 0) -> str:
        return self._tokens[-1 - index] if index < len(self._tokens) else ""

    def _take(self, *wanted: str) -> str | None:
        return self._tokens.pop() if self._ahead() in wanted else None

    def _close(self) -> None:
        if not self._take(")"):
            raise (_unexpected(self._ahead()) if self._tokens else InputError("A bracket is not closed."))

    @contextmanager
    def _nested(self, more: int = 1) -> Iterator[None]:
        self._depth += more
        if self._depth > MAX_NESTING:
            raise InputError(f"The expression is nested more than {MAX_NESTING} deep.")
        yield
        self._depth -= more

    def _modulus(self) -> None:
        self._tokens.pop()
        if self._ahead() in ("", ")"):
            raise InputError("The modulus is missing.")

    def _opens_modulus(self) -> bool:
        """As in 3 (mod 7), but not in 3(mod(9, 7)), where mod is a function of two arguments."""
        if not (self._ahead() in _OPENING and _is_mod(self._ahead(1))):
            return False
        depth = 0
        for token in self._tokens[-3::-1]:
            depth += (token in _OPENING) - (token == ")")
            if depth <= 0:
                break
            if depth == 1 and (token in ",;" or ("," in token and not groups_thousands(token))):
                return False
        return True

    def _residue(self) -> Tree:
        tree = self._sum()
        for count in range(1, MAX_NESTING + 2):
            bracketed = self._opens_modulus()
            if not (bracketed or _is_mod(self._ahead()) or self._ahead() in ("%", "\\pmod")):
                break
            if bracketed:
                self._tokens.pop()
            self._modulus()
            with self._nested(count):
                tree = _modulo(tree, self._sum())
            if bracketed:
                self._close()
                if self._ahead() in (*_SUMS, *_PRODUCTS, "^"):
                    raise InputError("To go on after (mod …), put all that comes before in brackets.")
        return tree

    def _sum(self) -> Tree:
        tree = self._product()
        while sign := self._take(*_SUMS):
            tree = Node(_SUMS[sign], tree, self._product())
        return tree

    def _multiplies(self) -> bool:
        return self._ahead() == "(" and not self._opens_modulus()

    def _product(self) -> Tree:
        tree, remainders = self._signed(), 0
        while True:
            if self._as_code and (self._ahead() == "%" or _is_mod(self._ahead())):
                self._modulus()
                with self._nested(remainders := remainders + 1):
                    tree = _modulo(tree, self._signed())
            elif sign := self._take(*_PRODUCTS) or ("*" if self._multiplies() else None):
                right = self._signed()
                while sign in ("/", "//") and not self._as_code and self._multiplies():
                    right = Node(f.TIMES, right, self._signed())
                if sign == "/" and isinstance(right, Residue):
                    tree = Residue(f.MOD, Node(f.DIVIDE, tree, right.lifted), right.operands[-1])
                else:
                    tree = Node(_PRODUCTS[sign], tree, right)
            else:
                return tree

    def _signed(self) -> Tree:
        negative = False
        while sign := self._take(*_SUMS):
            negative ^= sign == "-"
        tree, count = self._atom(), 0
        while sign := self._take("!", "#"):
            with self._nested(count := count + 1):
                tree = Node(f.FACTORIAL if sign == "!" else f.PRIMORIAL, tree)
        if self._take("^"):
            with self._nested():
                exponent = self._signed()
            if isinstance(tree, Residue):
                tree = Residue(f.POWER_MOD, tree.lifted, exponent, tree.operands[-1])
            else:
                tree = Node(f.RAISE, tree, exponent)
        if negative:
            return f"-{tree}" if isinstance(tree, str) and tree[0] != "-" else Node(f.NEGATE, tree)
        return tree

    def _atom(self) -> Tree:
        if not self._tokens:
            raise InputError("The expression ends too early: a number is missing.")
        token = self._tokens.pop()
        if token in _OPENING:
            with self._nested():
                tree = self._residue()
            self._close()
            return tree
        if _INDEXED.fullmatch(token) and (self._ahead() in _OPENING or _is_literal(self._ahead())):
            return Node(INDEXED[token[0]], self._atom())
        if function := _function(token):
            return self._call(token, function)
        if _is_literal(token):
            return token
        if token in (*_PRODUCTS, *"^!#%)") and token != "x":
            raise InputError(f"A number is missing before {quoted(token)}.")
        raise _unexpected(token)

    def _separate(self, least: int) -> bool:
        """Decide the commas of the arguments ahead, and say whether they make sense.

        They group thousands if they all can, and enough arguments remain. So in gcd(66,561) the comma separates.
        """
        depth, count, joined = 0, 1, []
        for i in reversed(range(len(self._tokens))):
            token = self._tokens[i]
            depth += (token in _OPENING) - (token == ")")
            if depth < 0:
                break
            count += depth == 0 and token in ",;"
            joined += [i] * (depth == 0 and "," in token[1:])
        if count >= least and all(groups_thousands(self._tokens[i]) for i in joined):
            return True
        pieces = [piece for i in joined for piece in self._tokens[i].split(",")[1:]]
        for i in joined:
            self._tokens[i : i + 1] = re.split("(,)", self._tokens[i])[::-1]
        return not any(re.match("0[0-9]", piece) for piece in pieces)

    def _arguments(self, least: int) -> list[Tree]:
        """None at all, if they are not written as arguments are."""
        if not (self._take(*_OPENING) and self._separate(least)):
            return []
        with self._nested():
            arguments = [self._residue()]
            while self._take(",", ";"):
                arguments.append(self._residue())
        self._close()
        return arguments

    def _call(self, token: str, function: Function) -> Node:
        least, most = function.arguments
        if token in ("\\frac", "\\binom"):
            operands = [self._atom() for _ in range(2) if self._ahead() in _OPENING]
        elif function is FUNCTIONS["order"] and self._take("_"):
            operands = [self._atom(), self._atom()][::-1]
        else:
            operands = self._arguments(3 if function is f.POWER_MOD else least)
        if function is f.CRT or (len(operands), least) == (1, 2):
            congruences = [_as_congruence(operand) for operand in operands]
            if not congruences or not all(congruences) or function not in _TAKE_CONGRUENCES:
                raise _usage(token, function)
            operands = [part for congruence in congruences for part in congruence]
        if not least <= len(operands) <= most:
            raise _usage(token, function)
        if function is f.POWER_MOD and len(operands) == 2:
            function = f.RAISE
        return (Residue if token == "Mod" else Node)(function, *operands)


_TAKE_CONGRUENCES = [FUNCTIONS[name] for name in ("crt", "order", "sqrtmod", "inverse")]
"""As in znorder(Mod(2, 7)) or crt(2 mod 3, 3 mod 5)."""


def _as_congruence(tree: Tree) -> tuple[Tree, ...]:
    if not isinstance(tree, Node) or tree.function not in (f.MOD, f.POWER_MOD):
        return ()
    return (tree, tree.operands[-1]) if tree.function is f.POWER_MOD else tree.operands


def _usage(token: str, function: Function) -> InputError:
    name = _name(token)
    if token in ("\\frac", "\\binom"):
        return InputError(f"{quoted(name)} is written {token}{{a}}{{b}}.")
    usual = "n" if function.arguments[1] == 1 else "a, b"
    arguments = {f.CRT: "2 mod 3, 3 mod 5", f.POWER_MOD: "a, e, n"}.get(function, usual)
    return InputError(f"{quoted(name)} is written {name}({arguments}).")
