"""The package `primality.course` is not in the wheel that the page starts with. A request that needs it brings it."""

from base64 import b64decode
from importlib.util import find_spec
from pathlib import Path
from tempfile import mkdtemp
from typing import TYPE_CHECKING

import primality

if TYPE_CHECKING:
    from primality.course.page import Kit


def from_course(kit: str) -> "type[Kit]":
    if find_spec("primality.course") is None:
        (archive := Path(mkdtemp(), "course.zip")).write_bytes(b64decode(kit))
        primality.__path__.append(f"{archive}/primality")
    from primality.course.page import Kit

    return Kit
