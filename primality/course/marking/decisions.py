"""What a teacher has decided while marking, and the file that keeps it. docs/marking.md describes the file."""

import json
from collections.abc import Iterable, Mapping
from datetime import datetime
from fractions import Fraction
from math import isfinite

from primality.core.errors import InputError, quoted
from primality.course.sheets.sheet import Sheet
from primality.messages import Decision, Judgement, SavedMarking
from primality.reading.text import decode_strictly

FORMAT, VERSION = "primality-marking", 1
LIMIT = 50_000_000
TOTAL = "total"
"""It stands in the place of a part's name."""
NOBODY = "nobody"
"""It stands in the place of a person of the class list."""


def read_share(text: str) -> Fraction:
    """A mark is kept with what it was out of, so it follows if the sheet's marks are changed.

    >>> read_share("1.5/2")
    Fraction(3, 4)
    """
    try:
        marks, out_of = (Fraction(float(each)).limit_denominator(10_000) for each in text.split("/"))
        if 0 <= marks <= out_of > 0:
            return marks / out_of
    except (ValueError, OverflowError):
        pass
    raise InputError(f"{quoted(text, 30)} is no mark. A mark lies between 0 and the most that its part can have.")


def read_due(text: str) -> datetime:
    """With no time zone, it is in this machine's. A day alone lasts to its end."""
    try:
        due = datetime.fromisoformat(text if ":" in text else f"{text}T23:59:59")
        return due if due.tzinfo else due.astimezone()
    except (ValueError, OverflowError, OSError):
        raise InputError(f"{quoted(text, 40)} is no time. Write it as in 2026-03-01T17:00.") from None


class Decisions:
    """Of two on one matter, the later stands. An empty one withdraws the earlier."""

    def __init__(self, decisions: Iterable[Decision] = ()) -> None:
        self.latest = {tuple(each["about"]): each for each in sorted(decisions, key=lambda each: each["at"])}
        self._marked = {about[1:3] for about, each in self.latest.items() if about[0] == "mark" and each["value"]}

    def _value(self, *about: str) -> str:
        return self.latest[about]["value"] if about in self.latest else ""

    def share(self, who: str, part: str, answer: str) -> Fraction | None:
        """`answer` is a fingerprint, so a mark never passes to another answer."""
        return read_share(value) if (value := self._value("mark", who, part, answer)) else None

    def was_for_another_answer(self, who: str, part: str, answer: str) -> bool:
        return (who, part) in self._marked and ("mark", who, part, answer) not in self.latest

    def comment(self, who: str, part: str) -> str:
        return self._value("comment", who, part)

    def match(self, who: str) -> str:
        return self._value("match", who)

    @property
    def due(self) -> datetime | None:
        return read_due(value) if (value := self._value("due")) else None


def write_marking(sheet: Sheet, decisions: Decisions, checked: Mapping[str, Judgement]) -> bytes:
    """A program on which Check could not decide is left out, so that it is run again."""
    head = {"format": FORMAT, "version": VERSION, "sheet": sheet.id, "title": sheet.title}
    decided = {key: each for key, each in checked.items() if each["share"] is not None}
    return json.dumps(head | {"decisions": [*decisions.latest.values()], "checked": decided}, indent=1).encode() + b"\n"


def _are_texts(values: object) -> bool:
    return isinstance(values, list) and all(isinstance(each, str) for each in values)


def _decision(each: Decision) -> Decision:
    about, value, at = each["about"], each["value"], float(each["at"])
    if not (about and _are_texts(about) and isinstance(value, str) and isfinite(at)):
        raise ValueError
    if value and about[0] in ("mark", "due"):
        (read_share if about[0] == "mark" else read_due)(value)
    return {"about": about, "value": value, "at": at}


def _judgement(each: Judgement) -> Judgement:
    share, used, findings = each["share"], each["used"], each["findings"]
    if not (share is not None and 0 <= share <= 1 and isinstance(used, str) and _are_texts(findings)):
        raise ValueError
    return {"share": share, "used": used, "findings": findings}


def read_marking(content: bytes, sheet: Sheet) -> SavedMarking:
    damaged = InputError("The file of saved marking is damaged or cut short.")
    try:
        document = json.loads(decode_strictly(content))
    except (ValueError, RecursionError):
        document = None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise damaged if FORMAT.encode() in content else InputError("That file holds no saved marking.")
    if (version := document.get("version")) != VERSION:
        raise InputError("That marking was saved by a newer workbench.") if isinstance(version, int) else damaged
    if document.get("sheet") != sheet.id:
        raise InputError(f"That marking is for another sheet, {quoted(str(document.get('title')), 60)}.")
    try:
        checked = {key: _judgement(each) for key, each in document["checked"].items()}
        return {"decisions": [*map(_decision, document["decisions"])], "checked": checked}
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError):
        raise damaged from None
