"""When a name or a number in one place may be the same as in another."""

import re
import unicodedata
from functools import lru_cache

from primality.course.sheets.names import folded

_MOST_WORDS = 8
_KEPT = 50_000
"""A class is matched again after each change of a mark."""


@lru_cache(_KEPT)
def words(name: str) -> tuple[str, ...]:
    """Course systems drop accents and apostrophes from the names of files.

    >>> words("O’Brien-Núñez, José")
    ('obrien', 'nunez', 'jose')
    """
    bare = re.sub("[\u0300-\u036f']", "", unicodedata.normalize("NFD", folded(name)))
    return tuple("".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in bare).split())


def run_together(name: str) -> str:
    return "".join(words(name))


def orders(name: str) -> set[str]:
    """The name run together, starting from each of its words. So the surname may come first or last.

    >>> sorted(orders("Lovelace, Ada"))
    ['adalovelace', 'lovelaceada']
    """
    each = words(name)
    return {"".join(each[i:] + each[:i]) for i in range(min(len(each), _MOST_WORDS))}


@lru_cache(_KEPT)
def as_identifier(text: str) -> str:
    """A spreadsheet drops a number's leading zeros, or puts an apostrophe before them."""
    bare = folded(text).lstrip("'#").replace(" ", "")
    return bare.lstrip("0") or bare if bare.isdigit() else bare


def is_identifier(text: str) -> bool:
    """A student's number or e-mail address, as opposed to a name."""
    return bool(re.search(r"[\d@]", text))
