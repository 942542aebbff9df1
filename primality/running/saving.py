"""A long run, saved so that it can go on later. docs/certificates.md describes the format."""

import json
import math
import re
from dataclasses import dataclass

from primality.core.digits import abbreviated
from primality.core.errors import InputError, quoted

FORMAT = "primality-unfinished"
VERSION = 1
MAX_BYTES = 50_000_000

Rows = list[list[int]]


@dataclass(frozen=True)
class Saved:
    algorithm: str
    n: int
    seconds: float
    fraction: float
    rows: Rows
    """The test's own, and for it to check."""

    def dumps(self) -> str:
        rows = [[f"{value:x}" for value in row] for row in self.rows]
        return json.dumps({"format": FORMAT, "version": VERSION, **vars(self), "n": f"{self.n:x}", "rows": rows})

    def require(self, algorithm: str, n: int) -> None:
        if (algorithm, n) != (self.algorithm, self.n):
            raise InputError(f"What was saved is another run: {quoted(self.algorithm)} on {abbreviated(self.n)}.")


def _integer(text: str) -> int:
    if not re.fullmatch("-?[0-9a-f]{1,90000}", text):
        raise ValueError
    return int(text, 16)


def read_saved(text: str | bytes) -> Saved:
    try:
        document = json.loads(text)
        if document["format"] != FORMAT:
            raise ValueError
        if (version := document["version"]) == VERSION:
            seconds, fraction = float(document["seconds"]), float(document["fraction"])
            if not (0 <= seconds < math.inf and 0 <= fraction <= 1):
                raise ValueError
            rows = [[*map(_integer, row)] for row in document["rows"]]
            return Saved(str(document["algorithm"]), _integer(document["n"]), seconds, fraction, rows)
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError):
        raise InputError("This is not a saved proof, or it is damaged.") from None
    raise InputError(f"The saved proof has version {quoted(str(version))}, and this release reads version {VERSION}.")
