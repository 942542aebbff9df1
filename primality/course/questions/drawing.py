"""Draws one student's values for a question's variables. The same dice give the same values in every release."""

from collections import Counter
from dataclasses import dataclass

from primality.asking.dice import Dice
from primality.core.errors import InputError
from primality.core.generators import TICK, Quiet
from primality.course.questions.formulas import Formula, as_condition, worked_out
from primality.course.questions.question import FieldError, Question, at
from primality.reading.evaluation import TooMuchWorkError
from primality.reading.functions import Value
from primality.reading.notation import typed

MOST_DRAWS = 10_000
_MOST_SECONDS = 10
_FAILURES_IN_A_ROW = 300


@dataclass(frozen=True)
class Drawn:
    values: dict[str, Value]
    draws: int
    failure: FieldError | None
    """Why a draw was dropped, if that was for a formula with no value."""


class _Drawing:
    def __init__(self, question: Question, dice: Dice) -> None:
        self.question, self.dice, self.seconds = question, dice, 0.0
        self.fixed: dict[str, Value] = {}
        """The variables that no chance goes into."""
        self.pools = set[Formula]()
        self.unmet = Counter[str]()

    def value(self, field: str, formula: Formula, values: dict[str, Value]) -> Quiet[Value]:
        with at(None, field):
            value, seconds = yield from worked_out(formula, values, dice=self.dice)
            is_repeated = formula.pool and formula in self.pools and all(name in self.fixed for name in formula.names)
            self.seconds += 0 if is_repeated else seconds
            self.pools.add(formula)
            return as_condition(value) if field == "require" else value

    def once(self) -> Quiet[dict[str, Value] | None]:
        """Each requirement is tried as soon as its names have values. So a later variable can rely on it."""
        values, waiting = dict[str, Value](), self.question.requirements
        for name in (*self.question.lets, ""):
            formula = self.question.lets.get(name)
            ready = [each for each in waiting if all(needed in values for needed in each.names)]
            for requirement in ready:
                if not (yield from self.value("require", requirement, values)):
                    self.unmet[typed(requirement.tree)] += 1
                    return None
            waiting = [each for each in waiting if each not in ready]
            if name in self.fixed:
                values[name] = self.fixed[name]
            elif formula:
                values[name] = yield from self.value(f"let.{name}", formula, values)
                if not formula.draws and all(needed in self.fixed for needed in formula.names):
                    self.fixed[name] = values[name]
        return values


def draw(question: Question, dice: Dice) -> Quiet[Drawn]:
    """A draw for which a variable has no value, such as an inverse, is dropped like one that fails a requirement."""
    drawing, failure, failures = _Drawing(question, dice), None, 0
    by_chance = any(formula.draws for formula in question.lets.values())
    for draws in range(1, MOST_DRAWS + 1 if by_chance else 2):
        try:
            if (values := (yield from drawing.once())) is not None:
                return Drawn(values, draws, failure)
        except FieldError as error:
            failure, failures = error, failures + 1
            if isinstance(error.__cause__, TooMuchWorkError) or failures == _FAILURES_IN_A_ROW:
                raise
        if drawing.seconds > _MOST_SECONDS:
            break
        yield TICK
    if failure and failures >= drawing.unmet.total():
        raise failure
    with at(None, "require"):
        worst = drawing.unmet.most_common(1)[0][0]
        tried = f"No values met this in {draws:,} draws. Most failed at" if by_chance else "The values do not meet"
        raise InputError(f"{tried} {worst}.")
