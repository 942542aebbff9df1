"""The modules that are not in the wheel that the page starts with. They come later, in one zip."""

import sys
from base64 import b64decode
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from pathlib import Path
from tempfile import mkdtemp
from zipimport import zipimporter

from primality.arithmetic.kernels import backend
from primality.core.errors import NotLoadedError
from primality.core.generators import Quiet

FILES = (
    "primality/course/**/*.py",
    "primality/asking/*.py",
    "primality/algorithms/**/exercise.py",
    "primality/algorithms/factoring/methods/**/*.py",
    "primality/algorithms/factoring/advanced/**/*.py",
    "primality/arithmetic/kernels/factoring/*.py",
)


class _Archive:
    """Finds our modules in the zip, also those of a package that is in the wheel."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        *folders, _ = name.split(".")
        return zipimporter(str(Path(self.path, *folders))).find_spec(name) if folders[:1] == ["primality"] else None


def is_here() -> bool:
    return find_spec("primality.course") is not None


def unpack(zipped: str) -> None:
    """From base64."""
    if is_here():
        return
    (archive := Path(mkdtemp(), "rest.zip")).write_bytes(b64decode(zipped))
    sys.meta_path.append(_Archive(archive))


def fetch() -> Quiet[None]:
    if not (yield from backend().fetch_rest()):
        raise NotLoadedError
