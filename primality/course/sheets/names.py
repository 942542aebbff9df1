"""When two spellings of a name are one student."""

import unicodedata

from primality.core.errors import InputError
from primality.course.version1 import variant as version1

LONGEST_NAME = 255
_APOSTROPHES = "'`´‘’‛′ʹʻʼʽ"


def _plain(c: str) -> str:
    return "'" if c in _APOSTROPHES else "-" if unicodedata.category(c) == "Pd" else c


def identity(student: str, version: int) -> str:
    """Capitals, spacing, the way in which an accent is encoded, and a keyboard's own apostrophe or dash do not count.

    In Turkish, I is the capital of ı and İ that of i. Elsewhere I is that of i. So all four are one letter here.

    >>> {identity(name, 2) for name in ("O’Işık", "o'ışık", "O'IŞIK")}
    {"o'işik"}
    """
    if len(student) > LONGEST_NAME or not (name := version1.identity(student)):
        raise InputError(f"A student's name or number is needed, of at most {LONGEST_NAME} characters.")
    return name if version == 1 else folded(student)


def folded(student: str) -> str:
    name = version1.identity("".join(map(_plain, student)))
    return "".join(map(_plain, name)).replace("ı", "i").replace("i\u0307", "i")
