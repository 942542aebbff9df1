"""The one parser of expressions. It builds a tree, and evaluates nothing."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from primality.core.errors import InputError, quoted
from primality.reading import functions as f
from primality.reading import logic
from primality.reading.functions import FUNCTIONS, INDEXED, OUR_NAMES, Function, Node, Tree, nodes
from primality.reading.literals import LITERAL, groups_thousands
from primality.reading.logic import Name
from primality.reading.reducing import modulo

MAX_NESTING = 100
_MAX_TOKENS = 10_000

_PREFIXED = r"0[xX][0-9a-fA-F_]++(?:\s*\n\s*[0-9a-fA-F]++)*+|0[bB][01_]++"
_IN_A_BASE = r"(?:[0-9]++|\([0-9]++\)(?=_\())_\([0-9]{1,2}\)|\([0-9]++\)_[0-9]{1,2}\b"
_NUMBER_OR_SIGN = rf"\.{{2,3}}|{_IN_A_BASE}|{_PREFIXED}|{LITERAL}|[=<>]=|!=(?!=)|!!|//"
_TOKEN = re.compile(rf"\s*+(?:{_NUMBER_OR_SIGN}|[MFR]_?(?=[0-9(])|x(?![a-z])|\\?[^\W\d_]++(?:_[^\W\d_]++)*+|\S)")
_TOKEN_AMONG_NAMES = re.compile(rf"\s*+(?:{_NUMBER_OR_SIGN}|\\?[^\W\d_]\w*+|\S)")
NAME = "[A-Za-z][A-Za-z0-9_]*+"
_VARIABLE = re.compile(rf"\bfor\s++({NAME})\s++in\b")
_SPACED = " ("
"""A bracket with a space before it, which does not multiply: `561 (3)` is more likely a number and a remark."""
_OPENING = ("(", _SPACED)
_INDEXED = re.compile("[MFR]_?")
_SUMS = {"+": f.PLUS, "-": f.MINUS}
_BY_NAME = {name.replace("_", ""): function for name, function in logic.FURTHER.items()}
_PRODUCTS = {"*": f.TIMES, "x": f.TIMES, "/": f.DIVIDE, "//": f.FLOOR_DIVIDE}


def _name(token: str) -> str:
    return token.lower().replace("_", "").removeprefix("\\")


def _function(token: str) -> Function | None:
    """The capitals of φ and π mean other things."""
    return None if token in ("Phi", "\\Phi", "Φ", "Π") else _BY_NAME.get(name := _name(token)) or FUNCTIONS.get(name)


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
    if token in (*logic.KEYWORDS, *logic.COMPARISONS, ".."):
        return InputError(f"{quoted(token)} is out of place here.")
    if len(token) > 1:
        words = ", ".join([*OUR_NAMES, *logic.FURTHER])
        return InputError(f"{quoted(token)} is not understood. The words that we know are {words}.")
    return InputError(f"{quoted(token)} is not understood. Use digits and + - * / ^ ! # ( ), as in 2^127-1.")


class Scope(NamedTuple):
    """What a formula in a sheet can use beyond the number field. A comma in its brackets always separates."""

    names: frozenset[str]
    functions: Mapping[str, Function]


def is_reserved(name: str) -> bool:
    return name in logic.KEYWORDS or _is_mod(name)


def _tokens(text: str, names: frozenset[str]) -> Iterator[str]:
    """A name may have digits in it. M127 is still a Mersenne number, unless it is a name."""
    for token in (_TOKEN_AMONG_NAMES if names else _TOKEN).findall(text):
        if token[0].isspace() and token[-1] == "(":
            yield _SPACED
        elif (token := token.strip()) not in names and (indexed := re.fullmatch("([MFR]_?)([0-9]+)", token)):
            yield from indexed.groups()
        else:
            yield ".." if token == "..." else token


class Residue(Node):
    """PARI's Mod(a, n), whose powers stay modulo n. Its last operand is n."""

    @property
    def lifted(self) -> Tree:
        return self.operands[0] if self.function is f.MOD else self


class Parser:
    """Conditions and lists are written as in Python. Below them:

    residue = sum {mod sum}; sum = product {± product}; product = signed {×/ signed};
    signed = {±} atom {! #} [^ signed].

    That is how books read it. `as_code` reads it as most programming languages do, where a remainder binds as a
    product does, and 6/2(3) is 6/2*3.
    """

    def __init__(self, text: str, as_code: bool = False, scope: Scope | None = None) -> None:
        self._names = frozenset(_VARIABLE.findall(text)) | (scope.names if scope else frozenset())
        self._tokens = [*_tokens(text, self._names)][::-1]
        if len(self._tokens) > _MAX_TOKENS:
            raise InputError(f"The expression has more than {_MAX_TOKENS:,} parts.")
        self._as_code, self._scope = as_code, scope
        self._depth = 0
        self._wants_list = scope is not None

    def whole(self) -> Tree:
        tree = self._logical()
        if self._tokens:
            raise self._unexpected(self._tokens[-1])
        return tree

    def _unexpected(self, token: str) -> InputError:
        if token in self._names:
            return InputError(f"An operator such as * is missing before {quoted(token)}.")
        if self._scope and re.fullmatch(NAME, token) and not (is_reserved(token) or self._function(token)):
            if self._ahead() in _OPENING and len(token) > 2:
                return _unexpected(token)
            names = f"The names are: {', '.join(sorted(self._names))}." if self._names else "No name has one yet."
            return InputError(f"{quoted(token)} has no value here. {names}")
        return _unexpected(token)

    def _function(self, token: str) -> Function | None:
        return (self._scope and self._scope.functions.get(_name(token))) or _function(token)

    def _logical(self, least: int = f.CHOICE) -> Tree:
        """What binds at least so tightly. One method serves all these levels, which keeps Python's stack short."""
        if least <= f.DENIAL and self._take("not"):
            with self._nested():
                tree: Tree = Node(logic.NOT, self._logical(f.DENIAL))
        else:
            tree = self._residue()
            if self._take(".."):
                tree = Node(logic.RANGE, tree, self._residue())
            tree = self._compared(tree) if least <= f.COMPARISON else tree
        for word, function in (("and", logic.AND), ("or", logic.OR)):
            parts = [tree]
            while least <= function.binds and self._take(word):
                with self._nested(3):
                    parts.append(self._logical(function.binds + 1))
            tree = Node(function, *parts) if len(parts) > 1 else tree
        if least == f.CHOICE and self._take("if"):
            with self._nested(3):
                condition = self._logical(f.EITHER)
                if not self._take("else"):
                    raise InputError("A choice is written: A if C else B. A list is written: [x for x in 1..9 if C].")
                tree = Node(logic.IF, condition, tree, self._logical())
        return tree

    def _compared(self, left: Tree) -> Tree:
        """a < b < c is a < b and b < c."""
        links = []
        while (denied := (self._ahead(), self._ahead(1)) == ("not", "in")) or self._ahead() in logic.COMPARISONS:
            function = logic.STRANGER if denied else logic.COMPARISONS[self._ahead()]
            del self._tokens[-1 - denied :]
            with self._nested(3), self._listing(function in (logic.MEMBER, logic.STRANGER)):
                right = self._logical(f.SPAN)
            links.append(_congruence(function, left, right) or Node(function, left, right))
            left = right
        return Node(logic.AND, *links) if len(links) > 1 else links[0] if links else left

    @contextmanager
    def _listing(self, wanted: bool) -> Iterator[None]:
        """Where a list is wanted, [101,103] is two numbers."""
        before, self._wants_list = self._wants_list, self._wants_list or wanted
        yield
        self._wants_list = before

    def _clauses(self, item: Tree) -> Node:
        clauses = []
        while word := self._take("for", "if"):
            name = self._tokens.pop() if word == "for" and self._ahead() in self._names else ""
            if word == "for" and (is_reserved(name) or not self._take("in")):
                raise InputError("A list is made as in [x*x for x in 1..9].")
            with self._nested(3), self._listing(word == "for"):
                tree = self._logical(f.EITHER)
            clauses.append(Node(logic.FOR, Name(name), tree) if name else Node(logic.WHERE, tree))
        return Node(logic.EACH, item, *clauses)

    def _bracketed(self) -> Tree:
        """After an opening bracket: one value, or a list."""
        if self._take(")"):
            return Node(logic.LIST)
        self._separate_items()
        with self._nested():
            items = [self._logical()]
            if self._ahead() == "for":
                items = [self._clauses(items[0])]
            while self._take(","):
                items.append(self._logical())
        self._close()
        return Node(logic.LIST, *items) if len(items) > 1 else items[0]

    def _ahead(self, index: int = 0) -> str:
        return self._tokens[-1 - index] if index < len(self._tokens) else ""

    def _take(self, *wanted: str) -> str | None:
        return self._tokens.pop() if self._ahead() in wanted else None

    def _close(self) -> None:
        if not self._take(")"):
            raise (self._unexpected(self._ahead()) if self._tokens else InputError("A bracket is not closed."))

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
                tree = modulo(tree, self._sum())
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
                    tree = modulo(tree, self._signed())
            elif self._ahead() in self._names:
                return tree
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
            return self._bracketed()
        if token in self._names and not (self._ahead() == "(" and self._function(token)):
            return Name(token)
        if _INDEXED.fullmatch(token) and (self._ahead() in _OPENING or _is_literal(self._ahead())):
            return Node(INDEXED[token[0]], self._atom())
        if function := self._function(token):
            return self._call(token, function)
        if _is_literal(token):
            return token
        if token in (*_PRODUCTS, *"^!#%)") and token != "x":
            raise InputError(f"A number is missing before {quoted(token)}.")
        raise self._unexpected(token)

    def _with_commas(self) -> tuple[int, list[int]]:
        """Up to the closing bracket: the count of items, and the places of the numbers that have commas in them."""
        depth, count, joined = 0, 1, []
        for i in reversed(range(len(self._tokens))):
            token = self._tokens[i]
            depth += (token in _OPENING) - (token == ")")
            if depth < 0:
                break
            count += depth == 0 and token in ",;"
            joined += [i] * (depth == 0 and "," in token[1:])
        return count, joined

    def _cut(self, joined: list[int]) -> bool:
        """It makes no sense to cut 1,000."""
        if any(re.search(",0[0-9]", self._tokens[i]) for i in joined):
            return False
        for i in joined:
            self._tokens[i : i + 1] = re.split("(,)", self._tokens[i])[::-1]
        return True

    def _separate(self, least: int) -> bool:
        """Decide the commas of the arguments ahead, and say whether they make sense.

        They group thousands if they all can, and enough arguments remain. So in gcd(66,561) the comma separates.
        """
        count, joined = self._with_commas()
        return (count >= least and all(groups_thousands(self._tokens[i]) for i in joined)) or self._cut(joined)

    def _separate_items(self) -> None:
        """Unless a list is wanted, (101,103) is one number in brackets, and so is (1,5e3)."""
        _, joined = self._with_commas()
        is_one = all(groups_thousands(self._tokens[i]) or "e" in self._tokens[i].lower() for i in joined)
        if self._wants_list or not is_one:
            self._cut(joined)

    def _arguments(self, least: int) -> list[Tree]:
        """None at all, if they are not written as arguments are."""
        if not (self._take(*_OPENING) and self._separate(least)):
            return []
        with self._nested():
            arguments = [self._logical()]
            while self._take(",", ";"):
                arguments.append(self._logical())
        self._close()
        return arguments

    def _call(self, token: str, function: Function) -> Node:
        least, most = function.arguments
        if function.takes == "list":
            if not self._take(*_OPENING):
                raise InputError(f"{quoted(token)} is written {_name(token)}([2, 3, 5]).")
            with self._nested(), self._listing(True):
                return Node(function, self._bracketed())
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


def _is_fraction(node: Node) -> bool:
    return node.function is f.DIVIDE or (node.function is f.RAISE and str(node.operands[1]).startswith("-"))


def _as_congruence(tree: Tree) -> tuple[Tree, ...]:
    """The remainder is taken first where the number may not exist without it."""
    if not isinstance(tree, Node) or tree.function not in (f.MOD, f.POWER_MOD):
        return ()
    needs_it = tree.function is f.POWER_MOD or any(map(_is_fraction, nodes(tree.operands[0])))
    return (tree, tree.operands[-1]) if needs_it else tree.operands


def _congruence(function: Function, left: Tree, right: Tree) -> Node | None:
    """The parser has read b (mod n) as a remainder."""
    if function not in (logic.CONGRUENT, logic.INCONGRUENT):
        return None
    if not isinstance(right, Node) or right.function not in (f.MOD, f.POWER_MOD):
        raise InputError("A congruence ends with its modulus, as in 2^340 ≡ 1 (mod 341).")
    *b, n = right.operands
    return Node(function, left, Node(f.RAISE, *b) if right.function is f.POWER_MOD else b[0], n)


def _usage(token: str, function: Function) -> InputError:
    name = _name(token)
    if token in ("\\frac", "\\binom"):
        return InputError(f"{quoted(name)} is written {token}{{a}}{{b}}.")
    name = function.form.partition("(")[0] if function.gives == "condition" else name
    usual = "n" if function.arguments[1] == 1 else "n, a" if function.gives == "condition" else "a, b"
    arguments = {f.CRT: "2 mod 3, 3 mod 5", f.POWER_MOD: "a, e, n"}.get(function, usual)
    return InputError(f"{quoted(name)} is written {name}({arguments}).")
