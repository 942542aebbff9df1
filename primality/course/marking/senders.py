"""Who sent a file, from the name that a course system gave it."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import takewhile
from typing import Literal

_MOODLE = re.compile(r"(?P<name>.*?)_(?P<id>\d+)_assignsubmission_[a-z]")
_CANVAS = re.compile(r"(?P<name>[^_.][^_]*)_(?P<late>(?i:late)_)?(?P<id>\d+)_(?P<file>\d+)_")
_BLACKBOARD = re.compile(r"(?P<who>[^.].*_.+?)_[^_\d]+_(?P<time>\d{4}(?:-\d\d){5})(?:_|(?P<receipt>\.txt$))")
_RECEIPT = re.compile(r"[^:\n]+: *(?P<name>.+) \((?P<login>[^()\n]+)\)\s*$", re.MULTILINE)
_LONGEST_NAME = 255


@dataclass(frozen=True)
class Sender:
    system: Literal["moodle", "canvas", "blackboard"]
    id: str
    """Moodle's number for a participant in this one assignment, Canvas's for the user, or Blackboard's login."""
    name: str = ""
    """Canvas runs its words together. It is empty where the system gives none."""
    late: bool = False
    time: datetime | None = None
    """By the course system's clock, in its own time zone."""
    is_receipt: bool = False
    """The file is the system's own note on a submission."""

    @property
    def key(self) -> str:
        return f"{self.system} {self.id}"


def _matches(pattern: re.Pattern[str], paths: Mapping[str, bytes]) -> Iterator[tuple[str, re.Match[str]]]:
    """The outermost name counts, since a student chooses those inside it."""
    for path in paths:
        pieces = re.split(r"[/\\]", path)
        if found := next(filter(None, (pattern.match(each[:_LONGEST_NAME]) for each in pieces)), None):
            yield path, found


def _of_moodle(paths: Mapping[str, bytes]) -> dict[str, Sender]:
    """With anonymous marking, everyone has one name, such as Participant."""
    senders = {path: Sender("moodle", found["id"], found["name"]) for path, found in _matches(_MOODLE, paths)}
    names = {each.name for each in senders.values()}
    if len(names) == 1 and len(names.pop().split()) == 1 and len({*senders.values()}) > 1:
        return {path: replace(each, name="") for path, each in senders.items()}
    return senders


def _of_canvas(paths: Mapping[str, bytes]) -> dict[str, Sender]:
    """Names such as week_3_2026_Ada.json look alike. But in Canvas's, one number never has two names or two files."""
    found = dict(_matches(_CANVAS, paths))
    users, files = {(e["id"], e["name"]) for e in found.values()}, {(e["file"], e.string) for e in found.values()}
    if len(dict(users)) < len(users) or len(dict(files)) < len(files):
        return {}
    if len({each["name"] for each in found.values()}) == 1 < len(files):
        return {}
    return {path: Sender("canvas", each["id"], each["name"], bool(each["late"])) for path, each in found.items()}


def _of_blackboard(paths: Mapping[str, bytes]) -> dict[str, Sender]:
    """A name begins with the assignment's title and the login, and both may have underscores. A receipt settles it."""
    found = dict(_matches(_BLACKBOARD, paths))
    receipts = {
        each["who"]: receipt
        for path, each in found.items()
        if each["receipt"] and (receipt := _RECEIPT.match(paths[path].decode("utf-8-sig", "replace")))
    }
    everyone = {each["who"] for each in found.values()}
    if not receipts and len(everyone) == 1 < len(found):
        return {}
    heads = zip(*(each.split("_")[:-1] for each in everyone), strict=False)
    title, senders = sum(len(words[0]) + 1 for words in takewhile(lambda words: len({*words}) == 1, heads)), {}
    for path, each in found.items():
        receipt = receipts.get(each["who"])
        login, name = (receipt["login"], receipt["name"]) if receipt else (each["who"][title:], "")
        with suppress(ValueError):
            time = datetime(*map(int, each["time"].split("-")))  # type: ignore[arg-type]
            senders[path] = Sender("blackboard", login, name, time=time, is_receipt=bool(each["receipt"]))
    return senders


def senders_of(paths: Mapping[str, bytes]) -> dict[str, Sender]:
    """From each file's path and its first bytes. A file that no course system has named is left out."""
    senders: dict[str, Sender] = {}
    for of_system in (_of_moodle, _of_blackboard, _of_canvas):
        senders |= of_system({path: start for path, start in paths.items() if path not in senders})
    return senders
