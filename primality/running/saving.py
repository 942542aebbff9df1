"""A long run, saved so that it can go on later. docs/certificates.md describes the format."""

import json
import math
import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from primality.core.digits import abbreviated
from primality.core.errors import InputError, quoted

FORMAT = "primality-unfinished"
VERSION = 1
MAX_BYTES = 50_000_000

Rows = list[list[int]]


class Residue(NamedTuple):
    """The term `after` so many squarings, in the sequence that begins at `start` and follows the `rule`."""

    rule: str
    start: int
    after: int
    value: int


def _checksum(document: dict[str, Any]) -> str:
    from hashlib import sha256  # it loads OpenSSL, which would slow the start of every command

    return sha256(json.dumps(document, sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True)
class Saved:
    algorithm: str
    n: int
    seconds: float
    fraction: float
    rows: Rows
    """The test's own, and for it to check."""
    bases: list[int] = field(default_factory=list)
    """Those that the user chose."""
    residues: list[Residue] = field(default_factory=list)
    """Checking one would take as long as computing it, so a checksum guards them."""

    def dumps(self) -> str:
        document: dict[str, Any] = {
            "format": FORMAT,
            "version": VERSION,
            "algorithm": self.algorithm,
            "n": f"{self.n:x}",
        }
        document |= {"seconds": self.seconds, "fraction": self.fraction, "rows": [*map(_texts, self.rows)]}
        if self.residues:
            residues = [[rule, *_texts(numbers)] for rule, *numbers in self.residues]
            document |= {"bases": _texts(self.bases), "residues": residues}
            document["checksum"] = _checksum(document)
        return json.dumps(document)

    def require(self, algorithm: str, n: int, bases: list[int]) -> None:
        if (algorithm, n, bases) == (self.algorithm, self.n, self.bases):
            return
        other = f"{quoted(self.algorithm)} on {abbreviated(self.n)}"
        if self.bases:
            other += f", with the bases {quoted(', '.join(map(abbreviated, self.bases)))}"
        elif bases:
            other += ", with no chosen bases"
        raise InputError(f"What was saved is another run: {other}.")


def _texts(values: list[Any]) -> list[str]:
    return [f"{value:x}" for value in values]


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
            guarded = document.keys() & {"residues", "checksum"}
            if guarded and document.pop("checksum") != _checksum(document):
                raise ValueError
            rows = [[*map(_integer, row)] for row in document["rows"]]
            bases = [*map(_integer, document.get("bases", ()))]
            residues = [Residue(rule, *map(_integer, numbers)) for rule, *numbers in document.get("residues", ())]
            return Saved(str(document["algorithm"]), _integer(document["n"]), seconds, fraction, rows, bases, residues)
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError):
        raise InputError("This is not a saved run, or it is damaged.") from None
    raise InputError(f"The saved run has version {quoted(str(version))}, and this release reads version {VERSION}.")
