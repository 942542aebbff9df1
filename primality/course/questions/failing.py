"""Says which condition a student's find has failed, with its values. It shows none that the text keeps back."""

from collections.abc import Collection
from typing import NamedTuple

from primality.core.digits import to_decimal
from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.core.markup import brief
from primality.course.questions.formulas import Values, formula_of, value_for
from primality.course.questions.question import conditions_of
from primality.messages import Typed
from primality.reading import functions as f
from primality.reading import logic
from primality.reading.evaluation import TooMuchWorkError
from primality.reading.functions import Node, Tree, Value
from primality.reading.logic import Name, as_list, names_in
from primality.reading.notation import shown, typed, written
from primality.reading.reducing import modulo

_PROPERTIES = {
    logic.FURTHER["isprime"]: ("{} is prime", "{} is not prime", "auto"),
    logic.FURTHER["iscarmichael"]: ("{} is a Carmichael number", "{} is not a Carmichael number", ""),
    **{
        logic.FURTHER[name]: (f"{{}} passes {test} to the base {{}}", f"{{}} fails {test} to the base {{}}", algorithm)
        for name, test, algorithm in (
            ("passes_fermat", "Fermat's test", "fermat"),
            ("passes_euler", "Euler's test", "solovay-strassen"),
            ("passes_strong", "the strong test", "miller-rabin"),
        )
    },
}
"""How it is said when it holds and when it does not, and the test that shows why."""
_LONGEST_SHOWN = 160


class Fault(NamedTuple):
    text: str = ""
    working: Typed | None = None


def with_values(tree: Tree, values: Values) -> Tree:
    if isinstance(tree, Name):
        return values.get(tree.name, tree)
    if not isinstance(tree, Node) or not values:
        return tree
    if tree.function is logic.EACH:
        free = names_in(tree)
        own = {
            each.name
            for clause in tree.operands[1:]
            if isinstance(clause, Node) and clause.function is logic.FOR
            for each in clause.operands[:1]
            if isinstance(each, Name)
        }
        values = {name: values[name] for name in free if name in values and name not in own}
    return Node(tree.function, *(with_values(each, values) for each in tree.operands))


def _in_words(tree: Tree, holds: bool = True) -> str:
    if isinstance(tree, Node) and tree.function is logic.NOT:
        return _in_words(tree.operands[0], not holds)
    if isinstance(tree, Node) and tree.function in _PROPERTIES:
        return _PROPERTIES[tree.function][not holds].format(*map(written, tree.operands))
    if isinstance(tree, Node) and tree.function in (logic.AND, logic.OR) and holds:
        return tree.function.form.join(_in_words(each) for each in tree.operands)
    return written(tree if holds else Node(logic.NOT, tree))


class _Explainer:
    def __init__(self, values: Values, found: Collection[str], public: Collection[str]) -> None:
        self.values, self.found, self.known = values, {*found}, {*found, *public}

    def value(self, tree: Tree) -> Quiet[Value]:
        return value_for(formula_of(tree), self.values)

    def filled(self, tree: Tree) -> Tree:
        return with_values(tree, {name: self.values[name] for name in self.known if name in self.values})

    def may_show(self, tree: Tree) -> bool:
        """What does not depend on the find may be the very thing that is asked for."""
        names = {*names_in(tree)}
        return names <= self.known and bool(names & self.found)

    def first_fault(self, tree: Tree) -> Quiet[Fault | None]:
        for condition in conditions_of(tree):
            try:
                if not (yield from self.value(condition)):
                    return (yield from self.fault(condition))
            except InputError as error:
                if isinstance(error, TooMuchWorkError):
                    raise
                why = f" {error}" if {*names_in(condition)} <= self.known else ""
                return Fault(f"It needs: {_in_words(condition)}. That has no value here.{why}")
        return None

    def fault(self, condition: Tree) -> Quiet[Fault]:
        if inner := (yield from self.failing_item(condition)):
            return inner
        needs, core = f"It needs: {_in_words(condition)}.", condition
        while isinstance(core, Node) and core.function is logic.NOT:
            core = core.operands[0]
        if not isinstance(core, Node) or core.function.gives != "condition":
            return Fault(needs)
        if core.function in _PROPERTIES:
            return (yield from self.of_property(needs, core)) if self.may_show(core) else Fault(needs)
        sides: list[Tree] = [*core.operands] if core.function.binds == f.COMPARISON else []
        sides = [modulo(side, sides[2]) for side in sides[:2]] if len(sides) == 3 else sides
        facts, working = [], None
        for side in filter(self.may_show, sides):
            here, value = side if isinstance(side, Name) else self.filled(side), (yield from self.value(side))
            facts.append(f"{written(here if len(brief(written(here))) < _LONGEST_SHOWN else side)} = {shown(value)}")
            if not isinstance(side, Name):
                working = working or Typed(n=f"explain({typed(here)})", algorithm="auto", options={})
        return Fault(f"{needs} But {' and '.join(facts)}." if facts else needs, working)

    def of_property(self, needs: str, call: Node) -> Quiet[Fault]:
        numbers = []
        for operand in call.operands:
            numbers.append((yield from self.value(operand)))
        said = _in_words(Node(call.function, *numbers), bool((yield from self.value(call))))
        n, *bases = (int(each) for each in numbers if not isinstance(each, tuple))
        said = said.replace("is prime", "is a probable prime") if n >> 64 else said
        algorithm, working = _PROPERTIES[call.function][2], None
        if n > 4 and all(1 < a < n - 1 for a in bases):
            options = {"bases": to_decimal(bases[0])} if bases else {}
            working = Typed(
                n=to_decimal(n) if algorithm else f"factor({to_decimal(n)})",
                algorithm=algorithm or "auto",
                options=options,
            )
        return Fault(f"{needs} But {said}.", working)

    def failing_item(self, condition: Tree) -> Quiet[Fault | None]:
        """In all([C for a in list]), the first a for which C fails."""
        each = condition.operands[0] if isinstance(condition, Node) and condition.function is logic.ALL else None
        if not (isinstance(each, Node) and each.function is logic.EACH):
            return None
        item, first, *rest = each.operands
        assert isinstance(first, Node)
        variable, source = first.operands
        if not isinstance(variable, Name) or not {*names_in(source)} <= self.known or len(rest) > 0:
            return None
        failing = Node(logic.EACH, variable, first, Node(logic.WHERE, Node(logic.NOT, item)))
        value = as_list((yield from self.value(Node(logic.LEAST, failing))))[0]
        inner = _Explainer({**self.values, variable.name: value}, {*self.found, variable.name}, self.known)
        return (yield from inner.first_fault(with_values(item, {variable.name: value})))


def first_fault(accept: Tree, values: Values, found: Collection[str], public: Collection[str]) -> Quiet[Fault | None]:
    """`found` has the names of the student's numbers, and `public` those of the values that the text shows."""
    return _Explainer(values, found, public).first_fault(accept)
