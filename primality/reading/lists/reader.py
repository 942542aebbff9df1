"""Takes a text through the stages, to its numbers or to a question."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from primality.core.errors import InputError, quoted, refuse_private_key
from primality.core.generators import TICK, Work
from primality.reading.lists import tidying, wrapping
from primality.reading.lists.accounting import accounted, described
from primality.reading.lists.choosing import readings_in
from primality.reading.lists.delimited import delimited_grids
from primality.reading.lists.factored import factored_readings
from primality.reading.lists.formats import key_readings, refuse_certificate, refuse_foreign
from primality.reading.lists.labels import labelled_readings
from primality.reading.lists.limits import check_size, refuse_too_many
from primality.reading.lists.model import (
    CHOICES,
    MAX_NUMBERS,
    TOO_MANY,
    AmbiguousListError,
    Choice,
    Entry,
    Grid,
    Note,
    NumberList,
    Reading,
    Row,
    Settings,
)
from primality.reading.lists.spaced import cut_at, spaced_grids
from primality.reading.lists.titles import count_titles
from primality.reading.text import decode

_START = re.compile(r"(?:[^\n]*+\n){1000}[0-9]++\r?\n")
_DOUBTS = {
    "lines": "This could be a list, or a long number that was cut into pieces.",
    "separator": "More than one character could separate the cells.",
    "commas": "The commas could group thousands, or separate numbers.",
    "spaces": "The spaces could group thousands, or separate numbers.",
    "column": "More than one column holds numbers.",
}


def _differing(readings: list[Reading]) -> list[str]:
    return [name for name in _DOUBTS if len({each.settings[name] for each in readings if name in each.settings}) > 1]


def _chosen_in(grids: list[Grid], given: Settings) -> Iterator[Reading]:
    """A column that was asked for need only be in one of the grids."""
    errors = []
    for grid in grids:
        try:
            yield from readings_in(grid, given)
        except InputError as error:
            errors.append(error)
    if len(errors) == len(grids):
        raise errors[0] if errors else InputError("The list has no numbers in it.")


def _readings(text: tidying.Text, given: Settings) -> list[Reading]:
    lines, separator = text.lines, given.get("separator") or text.declared
    count = (
        sum(number < int(given["first_row"]) for number, _ in lines) if "first_row" in given else count_titles(lines)
    )
    above, body = lines[:count], lines[count:]
    if separator == "none":
        grid = Grid(lambda: cut_at(body, ""), titles=[Row(number, [line]) for number, line in above])
        return [*_chosen_in([grid], given)]
    listed = tidying.as_listed(body, is_plain=bool(separator))
    may_be_special = not separator and not listed.is_bracketed
    if may_be_special and (
        special := factored_readings(above, body, given) or labelled_readings(above, listed.lines, given)
    ):
        return special
    if (
        not listed.is_bracketed
        and not listed.is_run
        and (len(body) > 1 or listed.lines == body)
        and (grids := delimited_grids(text, given))
    ):
        return [*_chosen_in(grids, given)]
    spaces = {"spaces": "separators", "commas": "thousands"} if separator else {}
    grids = spaced_grids(above, listed, text.original, {**spaces, **given}) if listed.lines else []
    readings = [*_chosen_in(grids, given)]
    return readings if listed.is_bracketed or separator else wrapping.with_joined(above, listed.lines, readings, given)


def _checked(given: Settings) -> None:
    for name, values in CHOICES.items():
        if given.get(name, values[0]) not in values:
            raise InputError(f"The setting {name} is one of: {', '.join(values)}.")
    if not re.fullmatch(r"[1-9]\d{0,6}", given.get("first_row", "1")):
        raise InputError(f"The first row is given as a line's number, and not as {quoted(given['first_row'])}.")


class ReadList(NamedTuple):
    """The plausible readings that agree with the given settings. There is at least one."""

    readings: list[Reading]
    text: tidying.Text
    rest: Sequence[Entry] = ()
    """Lines of bare digits that follow the text."""

    def numbers(self) -> Work[NumberList]:
        if len(self.readings) > 1:
            choices = tuple(Choice(each.settings, described(each)) for each in self.readings)
            raise AmbiguousListError(_DOUBTS[(_differing(self.readings) or ["column"])[0]], choices)
        entries, notes = yield from accounted(self.readings[0], self.text.comments)
        if len(entries) + len(self.rest) > MAX_NUMBERS:
            raise InputError(TOO_MANY)
        return NumberList([*entries, *self.rest], [*map(Note, self.text.notes), *notes])


def _read(whole: str, given: Settings) -> Work[ReadList]:
    refuse_too_many(whole)
    refuse_private_key(whole)
    yield TICK
    text = tidying.Text([], [], [], [], None)
    if "separator" in given or not (readings := key_readings(whole, text.notes)):
        refuse_foreign(whole)
        text = yield from tidying.tidied(whole, given.get("comments") == "read")
        readings = _readings(text, given)
    readings = [each for each in readings if given.get("lines") in (None, each.settings.get("lines"))] or readings
    telling = {*_differing(readings), "column"}
    for each in readings:
        each.settings = {**given, **{name: value for name, value in each.settings.items() if name in telling}}
    return ReadList(readings, text)


def readings_of(content: str | bytes, given: Settings) -> Work[ReadList]:
    """Most long lists go on with one bare number on each line. If their start is read so, the rest needs no cutting."""
    check_size(len(content))
    _checked(given)
    whole = decode(content) if isinstance(content, bytes) else content.lstrip("\ufeff")
    refuse_certificate(whole)
    start = _START.match(whole)
    rest = whole[start.end() :].replace("\r\n", "\n") if start and not given else ""
    if start and rest.count("\n") <= MAX_NUMBERS and rest.replace("\n", "").encode(errors="replace").isdigit():
        read = yield from _read(start[0], given)
        if [(each.column, each.settings, each.grid.note) for each in read.readings] == [(None, {}, "")]:
            lines = enumerate(rest.split("\n"), len(read.text.original))
            return read._replace(rest=[Entry(number, line) for number, line in lines if line])
    return (yield from _read(whole, given))


def read_list(content: str | bytes, **settings: str | int | None) -> Work[NumberList]:
    given = {name: str(value) for name, value in settings.items() if value is not None}
    return (yield from (yield from readings_of(content, given)).numbers())
