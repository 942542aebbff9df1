"""An algorithm made ready for its numbers: its options read, its seed drawn, and the exceptions looked for."""

import os
from collections.abc import Mapping, Sequence
from functools import cache
from inspect import signature
from typing import TYPE_CHECKING, Any, Generic

from primality.algorithms import catalogue
from primality.algorithms.entry import Algorithm, AnyAlgorithm, R
from primality.algorithms.factoring.entry import BUDGET, METHOD_NAMES, method_id
from primality.algorithms.factoring.result import AUTO, Factors
from primality.algorithms.testing import auto
from primality.algorithms.testing.auto.choices import special_test
from primality.algorithms.testing.result import Result
from primality.algorithms.workings.expression import EXPRESSION
from primality.algorithms.workings.result import Working
from primality.algorithms.workings.toolkit import TOOLKIT
from primality.core.errors import InputError, quoted
from primality.core.generators import Quiet, Work, done, finish
from primality.reading.evaluation import Evaluation
from primality.reading.expression import Expression, jacobi_offer, parse
from primality.reading.functions import Node, nodes
from primality.reading.logic import is_arithmetic
from primality.reading.numbers import evaluating
from primality.reading.options import SEED, TIMEOUT, read_options
from primality.reading.reducing import reduced
from primality.reports.question import Question, parts_of
from primality.reports.report import Report
from primality.running.saving import Saved

if TYPE_CHECKING:
    from primality.messages import Factoring


def fresh_seed() -> int:
    # Not from `random`, whose state repeats when Python starts from a memory snapshot.
    return int.from_bytes(os.urandom(6), "big")


def settings_for(algorithm: AnyAlgorithm, options: Mapping[str, object]) -> dict[str, Any]:
    """The values of all of its options. Any algorithm accepts a seed, though not all need one."""
    accepted = {SEED.name, TIMEOUT.name, *(option.name for option in algorithm.options)}
    for name, value in options.items():
        if name not in accepted and value is not None:
            takers = [a.id for a in catalogue.TESTS.values() if any(o.name == name for o in a.options)]
            hint = f" It belongs to {', '.join(takers)}." if takers else ""
            raise InputError(f"The test {algorithm.id} has no option {quoted(name)}.{hint}")
    SEED.read(options.get(SEED.name))
    return read_options(algorithm.options, options)


def resumes(algorithm: AnyAlgorithm, n: int) -> bool:
    """Whether a long run on n can be saved. For the automatic choice, that depends on the test that it takes."""
    return (special_test(n) or algorithm).resumes if algorithm is auto.ALGORITHM else algorithm.resumes


@cache
def searches(algorithm: AnyAlgorithm) -> bool:
    """Whether it resumes from what its report has found so far. Any other that resumes has bookmarks."""
    return algorithm.resumes and "saved" in signature(algorithm.run).parameters


class Problem(Generic[R]):
    def __init__(
        self,
        algorithm: Algorithm[Any, Any, R],
        numbers: Sequence[Any],
        options: Mapping[str, object] = {},
        saved: Saved | None = None,
        typed: str = "",
    ) -> None:
        algorithm.check(*numbers)
        self.algorithm, self.numbers, self.saved, self.typed = algorithm, numbers, saved, typed.strip()
        self.n: int = max((n for n in numbers if isinstance(n, int)), key=abs, default=1)
        """The largest of the numbers, and so the size of the problem."""
        self.settings = settings = settings_for(algorithm, options)
        if saved:
            saved.require(algorithm.id, self.n, self.bases)
        self._earlier = {"saved": saved.rows} if saved and searches(algorithm) else {}
        if SEED.name in settings:
            given = settings[SEED.name]
            settings[SEED.name] = None if settings.get("bases") else fresh_seed() if given is None else given
        self.timeout: float | None = TIMEOUT.read(options.get(TIMEOUT.name))
        self._exception = algorithm.exception(self.n, catalogue.suggestion)

    @property
    def bases(self) -> list[int]:
        """Those that the user chose."""
        return list(self.settings.get("bases") or ())

    def work(self) -> Work[Any]:
        """From the start to the ending. It takes the same steps each time."""
        if self._exception:
            return done(self._exception[0])
        return self.algorithm.run(*self.numbers, **self.settings, **self._earlier)

    def report(self) -> Report[Any, Any]:
        """A report that has taken no step yet."""
        if self._exception:
            return self._exception[1]
        report = self.algorithm.report(*self.numbers)
        if bases := self.settings.get("bases"):
            report.expect(bases, self.settings.get("all_bases", False))
        return report


def to_test(n: int, test: str, options: Mapping[str, object] = {}, saved: Saved | None = None) -> Problem[Result]:
    return Problem(catalogue.find(test), [n], options, saved)


def working_of(expression: Expression) -> Quiet[tuple[Algorithm[Any, Any, Working], list[Any]]]:
    """One function of plain numbers has its own working. Anything else is worked out part by part."""
    tree = expression.tree
    root = reduced(tree) if isinstance(tree, Node) else None
    evaluation, numbers = Evaluation(), []
    yield from evaluation.try_out(tree)
    is_plain = is_arithmetic(tree) and not evaluation.inexact
    if not root or not is_plain or [node for node in nodes(root) if node.function.working] != [root]:
        if jacobi_offer(expression.text):
            yield from evaluating(expression)  # a fraction that is no whole number is refused with that offer
        return EXPRESSION, [tree]
    for operand in root.operands:
        numbers.append((yield from evaluation.number(operand)))
    other = root.function.expand(*numbers) or Node(root.function, *numbers)
    if any(isinstance(operand, Node) for operand in other.operands):
        return EXPRESSION, [tree]
    return TOOLKIT[other.function.working], list(other.operands)


def to_explain(text: str) -> Quiet[Problem[Working]]:
    if not isinstance(text, str):
        raise InputError(f"The text of an expression is needed, not a {type(text).__name__}.")
    return Problem(*(yield from working_of(parse(text))), typed=text)


def factoring(n: int, name: str, options: Mapping[str, object], typed: str = "") -> Quiet[Problem[Factors]]:
    """By the method with that name."""
    method = yield from catalogue.find_method(name)
    accepted = {TIMEOUT.name, *(option.name for option in method.options)}
    for option in (option for option, value in options.items() if value is not None and option not in accepted):
        methods = yield from catalogue.fetch_methods()
        takers = [each for each in METHOD_NAMES if any(o.name == option for o in methods[method_id(each)].options)]
        hint = f" It belongs to {', '.join(takers)}." if takers else ""
        raise InputError(f"The method {name} has no option {quoted(option)}.{hint}")
    problem = Problem(method, [n], options, typed=typed)
    method.check_options(n, problem.settings)
    return problem


def to_factor(
    n: int, budget: object = None, timeout: object = None, method: str = AUTO, **options: object
) -> Problem[Factors]:
    """For the library and the command, whose budget is smaller than the page's."""
    budget = BUDGET.read(budget) if method == AUTO else budget
    return finish(factoring(n, method, {"budget": budget, "timeout": timeout, **options}))


def as_typed(
    text: str, test: str, options: Mapping[str, object], saved: Saved | None = None, by: "Factoring | None" = None
) -> Quiet[Problem[Any]]:
    """What the page's number field asks for: something to work out or to factor, or else a number for the test."""
    expression = parse(text)
    if expression.wish == "explain":
        return Problem(*(yield from working_of(expression)), typed=text)
    n = yield from evaluating(expression)
    if expression.wish == "factor":
        return (yield from factoring(n, by["method"] if by else AUTO, by["options"] if by else {}, text))
    return to_test(n, test, options, saved)


def as_asked(question: Question) -> Problem[Any]:
    """What a value in a report opens into."""
    algorithm, numbers = parts_of(question)
    return Problem(catalogue.ALGORITHMS[algorithm], numbers)
