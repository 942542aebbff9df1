"""What a student's answers are worth. Their own page and the teacher's marking both ask here."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from primality.core.errors import InputError
from primality.core.generators import Quiet
from primality.course.exercises.attempt import Attempt
from primality.course.questions.formulas import Values
from primality.course.questions.judging import Judge, Names, Tries
from primality.course.questions.keys import Final, Key
from primality.course.sheets.marks import exact
from primality.course.sheets.variant import Item, Posed
from primality.course.versions import build, joined
from primality.messages import Worked

ANSWER = "answer"
"""The key under which a part's tries are stored."""
NO_WORK: Worked = {"tried": [], "text": "", "least": 0}


@dataclass
class Scored:
    item: Item
    share: Fraction
    done: bool = False
    attempt: Attempt | None = None
    """For a built-in exercise that has been begun."""
    judge: Judge | None = None
    """For a part that can be answered by now."""
    tries: Tries = field(default_factory=Tries)
    waits_for: list[int] = field(default_factory=list)
    values: Values = field(default_factory=dict)
    """Those that its text shows."""


def _allowed(item: Item, key: Key) -> int:
    """A second try at a choice could hardly miss, so only the part itself can give it more."""
    return (item.part and item.part.tries) or (1 if key.choices else item.tries or 2)


def _asked(scored: Scored, names: Names | None, work: Worked, later: bool) -> Quiet[None]:
    item, part = scored.item, scored.item.part
    if item.final:
        keys: list[Key] = [Final(item.final)]
    else:
        assert names
        assert part
        if scored.waits_for:
            return
        try:
            keys = yield from names.keys(part)
        except InputError:
            if not part.uses:
                raise
            scored.tries.remark = "With your earlier answers, this part has none. Tell your teacher."
            return
    scored.judge = judge = Judge(keys, 1 if later else _allowed(item, keys[0]), later)
    histories = [each.get("tries", {}).get(ANSWER, []) for each in work["tried"]]
    scored.tries = yield from judge.joined([[work["text"]]] * bool(work["text"].strip()) if later else histories)
    scored.share, scored.done = max(scored.share, scored.tries.share or Fraction(0)), scored.tries.share is not None
    if names and part:
        names.take(part, keys[-1] if later else keys[0], scored.tries)


def scored(posed: Posed, work: Mapping[str, Worked], later: bool) -> Quiet[tuple[list[Scored], Values]]:
    """With the values that the question ends with."""
    names = Names(posed.question, posed.values, later) if posed.question else None
    found = []
    for item in posed.items:
        done = work.get(item.key, NO_WORK)
        found.append(each := Scored(item, exact(done["least"])))
        if names and item.part:
            each.waits_for, each.values = names.waits_for(item.part), names.values(item.part.index)
        if item.kind == "asked":
            yield from _asked(each, names, done, later)
        elif item.kind == "written":
            each.done = bool(done["text"].strip())
        elif item.setting and done["tried"]:
            each.attempt = joined((yield from build(item.setting)), done["tried"])
            each.share, each.done = max(each.share, each.attempt.share), not each.attempt.turn
    return found, names.values() if names else {}


def share_of(items: list[Scored]) -> Fraction:
    return sum((each.share * each.item.marks for each in items), Fraction(0)) / sum(each.item.marks for each in items)
