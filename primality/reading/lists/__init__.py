"""The numbers in a pasted list or a saved file.

The whole input is judged at once: `readings_of` finds every reading that fits it, and `read_list` takes one only
if no other is plausible. Otherwise it asks.
"""

from primality.core.errors import InputError, refuse_private_key
from primality.core.generators import TICK, Work
from primality.reading.lists import wrapping
from primality.reading.lists.columns import table_readings
from primality.reading.lists.cuts import cuts_of
from primality.reading.lists.factored import factored_readings
from primality.reading.lists.formats import key_readings, refuse_foreign
from primality.reading.lists.labels import labelled_readings
from primality.reading.lists.model import (
    MAX_NUMBERS,
    TOO_MANY,
    AmbiguousListError,
    Entry,
    NumberList,
    Reading,
    Settings,
    Sheet,
    allows,
)
from primality.reading.lists.sheet import sheet_of
from primality.reading.text import decode

MAX_BYTES = 20_000_000
CHOICES = {
    "commas": ("thousands", "separators"),
    "spaces": ("thousands", "separators"),
    "lines": ("separate", "joined"),
}
SETTINGS = (*CHOICES, "column")


def _telling_settings(readings: list[Reading], given: Settings) -> None:
    """Leave each reading only the settings that tell it from another."""
    differing = {name for name in SETTINGS if len({r.settings[name] for r in readings if name in r.settings}) > 1}
    if any("column" in reading.settings for reading in readings):
        differing.add("column")
    for reading in readings:
        reading.settings = {name: value for name, value in reading.settings.items() if name in differing | set(given)}


def _sheet_readings(sheet: Sheet, given: Settings) -> Work[list[Reading]]:
    if readings := (yield from factored_readings(sheet, given)) or (yield from labelled_readings(sheet, given)):
        return readings
    readings = yield from table_readings(sheet, (yield from cuts_of(sheet, given)), given.get("column"))
    wrapping.add_joined(sheet, readings, given)
    return readings


def readings_of(content: str | bytes, given: Settings) -> Work[list[Reading]]:
    """Those that fit the input and agree with the given settings. At least one is plausible."""
    if len(content) > MAX_BYTES:
        raise InputError(f"The list is larger than the limit of {MAX_BYTES // 10**6} MB.")
    for name, values in CHOICES.items():
        if given.get(name, values[0]) not in values:
            raise InputError(f"{name.capitalize()} are either {values[0]} or {values[1]}.")
    text = decode(content) if isinstance(content, bytes) else content.lstrip("\ufeff")
    refuse_private_key(text)
    yield TICK
    readings = key_readings(text)
    if not readings:
        refuse_foreign(text)
        sheet = yield from sheet_of(text, given.get("column"))
        readings = yield from _sheet_readings(sheet, given)
    readings = [reading for reading in readings if allows(given, reading.settings)] or readings
    if not any(reading.plausible for reading in readings):
        readings[0].plausible = True
    _telling_settings(readings, given)
    return readings


def chosen(readings: list[Reading]) -> Work[NumberList]:
    """The numbers are left as text, so that each bad one can get its own message."""
    plausible = [reading for reading in readings if reading.plausible]
    if len(plausible) > 1:
        raise AmbiguousListError(plausible)
    entries: list[Entry] = []
    for entry in plausible[0].entries():
        entries.append(entry)
        if len(entries) > MAX_NUMBERS:
            raise InputError(TOO_MANY)
        if len(entries) % 1000 == 0:
            yield TICK
    return NumberList(entries, plausible[0].notes)


def read_list(content: str | bytes, **settings: str | None) -> Work[NumberList]:
    given = {name: value for name, value in settings.items() if value is not None}
    return (yield from chosen((yield from readings_of(content, given))))
