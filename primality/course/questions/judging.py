"""A student's way through a question's parts. Like an exercise, it follows from their answers alone."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import islice, product

from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.course.exercises.attempt import points_at
from primality.course.questions.failing import Fault
from primality.course.questions.formulas import Values
from primality.course.questions.keys import Key, UnreducedError, key_for
from primality.course.questions.question import MOST_TRIES, Part, Question
from primality.reading.functions import Value
from primality.reading.logic import Name

_MOST_READINGS = 16


@dataclass
class Tries:
    """The tries at one part that have counted."""

    tries: list[str | None] = field(default_factory=list)
    guesses: list[Hashable] = field(default_factory=list)
    fault: Fault | None = None
    """That of the last guess."""
    share: Fraction | None = None
    """Once it is done with."""
    follows_on: bool = False
    """It is right for the student's own earlier answer, which was not."""
    remark: str = ""
    """Why the last text did not count."""


@dataclass
class Judge:
    """The first key is the one that is shown. The others follow from the student's own earlier answers."""

    keys: list[Key]
    allowed: int
    later: bool = False

    def _fault(self, text: str, made: Tries) -> Quiet[tuple[Hashable, Fault | None]]:
        first, *others = self.keys
        guess = yield from first.read(text)
        try:
            fault = yield from first.fault(guess)
        except UnreducedError:
            if not self.later:
                raise
            fault = None  # nobody could tell them to reduce it
        for key in others if fault else ():
            try:
                if not (yield from key.fault((yield from key.read(text)))):
                    made.follows_on = True
                    return guess, None
            except UnreducedError:
                if self.later:
                    return guess, None
                raise
            except InputError:
                continue
        return guess, fault

    def replayed(self, texts: Iterable[str | None]) -> Quiet[Tries]:
        made = Tries()
        for text in islice(texts, 2 * MOST_TRIES):
            if made.share is not None:
                break
            if text is None:
                made.tries.append(None)
                made.share, made.fault = Fraction(0), None
                break
            try:
                guess, fault = yield from self._fault(text, made)
            except InputError as error:
                made.remark = str(error)
                continue
            if fault and guess in made.guesses:
                made.remark = "You have tried that already. The same answer again costs no try."
                continue
            made.tries.append(text)
            made.guesses.append(guess)
            made.fault, made.remark = fault, ""
            if not fault or len(made.tries) == self.allowed:
                made.share = Fraction(0 if fault else points_at(len(made.tries)))
        return made

    def joined(self, histories: Sequence[list[str | None]]) -> Quiet[Tries]:
        """As in an exercise: the best that is done with stands, and otherwise the wrong tries add up."""
        replays = []
        for history in histories:
            replays.append((yield from self.replayed(history)))
        if done := [made for made in replays if made.share is not None]:
            return max(done, key=lambda made: made.share or 0)
        return (
            replays[0]
            if len(replays) == 1
            else (yield from self.replayed(text for each in replays for text in each.tries))
        )


def public_names(question: Question, part: Part) -> set[str]:
    """Those whose values the student has been shown by the time of this part, or has given."""
    texts = [question.texts["text"], *(each.texts["text"] for each in question.parts[: part.index + 1])]
    shown = {each.tree.name for text in texts for each in text.formulas.values() if isinstance(each.tree, Name)}
    return shown | {*part.uses}


class Names:
    """The values that the parts hand on to each other."""

    def __init__(self, question: Question, drawn: Values, later: bool) -> None:
        self._question, self._drawn, self._later = question, drawn, later
        self._given: dict[int, list[dict[str, Value]]] = {}
        """For each part that is answered: what its names stand for, and then what else they may stand for."""

    def waits_for(self, part: Part) -> list[int]:
        return sorted({index for index in part.uses.values() if index not in self._given})

    def values(self, before: int | None = None) -> dict[str, Value]:
        """A name whose part is not answered yet has none."""
        values = dict(self._drawn)
        for part in self._question.parts[:before]:
            values = {name: value for name, value in values.items() if name not in part.names}
            values |= self._given.get(part.index, [{}])[0]
        return values

    def keys(self, part: Part) -> Quiet[list[Key]]:
        public, keys = public_names(self._question, part), list[Key]()
        failure = None
        needed = sorted({*part.uses.values()})
        for chosen in islice(product(*(self._given[index] for index in needed)), _MOST_READINGS):
            readings = dict(zip(needed, chosen, strict=True))
            values = {**self._drawn, **{name: readings[index][name] for name, index in part.uses.items()}}
            try:
                keys.append((yield from key_for(part, values, public)))
            except InputError as error:  # a wrong answer may leave this part with none
                failure = failure or error
        if failure and not keys:
            raise failure
        return keys

    def take(self, part: Part, key: Key, made: Tries) -> None:
        """With feedback, a wrong answer has been put right on the screen. Without, the student has only their own."""
        if not part.names or made.share is None or (self._later and not made.guesses):
            return
        own = [key.values_of(made.guesses[-1])] if made.guesses else []
        is_own = self._later or (bool(made.share) and (part.kind == "find" or made.follows_on))
        readings = [*own, key.values] if is_own else [key.values, *own]
        if part.kind == "find" and made.share:
            readings = own
        self._given[part.index] = [dict(zip(part.names, each, strict=True)) for each in dict.fromkeys(readings)]

    def take_the_answer(self, part: Part, key: Key) -> None:
        self._given[part.index] = [dict(zip(part.names, key.values, strict=False))]
