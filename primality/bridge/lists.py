"""How a list would be read, for the page to show before anything runs."""

from base64 import b64decode

from primality.bridge.task import Message
from primality.core.digits import abbreviated
from primality.core.errors import InputError
from primality.core.generators import TICK, Work
from primality.reading.lists import SETTINGS, chosen, read_list, readings_of
from primality.reading.lists.model import AmbiguousListError, Entry, Reading, shortened
from primality.reading.numbers import read_number

_SHOWN = 8


def content_of(request: Message) -> str | bytes:
    return b64decode(request["base64"]) if "base64" in request else str(request["text"])


def settings_of(request: Message) -> dict[str, str]:
    return {name: value for name in SETTINGS if (value := request["settings"].get(name))}


def choices(readings: list[Reading]) -> list[Message]:
    return [{"settings": reading.settings, "meaning": reading.described()} for reading in readings]


def _shown(entry: Entry) -> Message:
    try:
        if entry.problem is None:
            return {"text": abbreviated(read_number(entry.text), 30), "read": True}
    except InputError:
        pass
    return {"text": shortened(entry.text, 30), "read": False}


def preview(request: Message) -> Work[Message]:
    """The first numbers under the user's settings, or the question; and every reading that they could change to."""
    content, settings = content_of(request), settings_of(request)
    readings = yield from readings_of(content, {})
    answer: Message = {"readings": choices(readings)}
    try:
        numbers = yield from (read_list(content, **settings) if settings else chosen(readings))
    except AmbiguousListError as error:
        return answer | {"question": {"message": str(error), "choices": choices(error.readings)}}
    except InputError as error:
        return answer | {"problem": str(error)}
    first = []
    for entry in numbers.entries[:_SHOWN]:
        first.append(_shown(entry))
        yield TICK
    return answer | {"count": len(numbers.entries), "first": first, "notes": numbers.notes}
