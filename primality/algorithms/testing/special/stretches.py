"""Long sequences of squarings, cut into stretches so that a run can be saved between any two.

A sequence yields its `Bookmark` before it starts, and moves it on after each stretch. The runner saves the
bookmarks. In a resumed run it puts each one back where it was, and the sequence goes on from there.
"""

from dataclasses import dataclass

from primality.core.generators import Progress


@dataclass(kw_only=True)
class Bookmark(Progress):
    """How far a sequence modulo n has come. Its `rule`, its `start` and n determine every term."""

    rule: str
    start: int
    n: int
    last: int
    """How many squarings the whole sequence has."""
    index: int = 0
    residue: int | None = None
    """The term after `index` squarings, once there is one to save."""
