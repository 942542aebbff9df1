"""The files in what a teacher drops. An archive is read in memory, so no path in it is ever written to."""

import zipfile
import zlib
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import BinaryIO, TypeAlias

from primality.core.errors import InputError
from primality.course.sheets.hand_in import LIMIT

Source: TypeAlias = bytes | Path | None
"""None is for a file that was too large for the page to read."""
Found: TypeAlias = tuple[str, bytes | InputError]
"""A file's path, with its content or with why that was not read."""

_MOST_FILES = 50_000
_UNPACKED, _TIMES_ITS_SIZE = 100_000_000, 10
"""An archive may unpack to so many bytes, and so many times its own size on top."""
_LARGEST_INNER = 20_000_000
_IS_UTF8 = 0x800
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OverflowError, OSError)


def _is_archive(name: str, start: bytes) -> bool:
    """A document from a word processor is a zip too, but has an ending of its own."""
    return start.startswith(b"PK") and Path(name).suffix.lower() in (".zip", "")


def _path_of(entry: zipfile.ZipInfo) -> str:
    """Many programs write names in UTF-8, and do not say so."""
    try:
        name = entry.filename if entry.flag_bits & _IS_UTF8 else entry.filename.encode("cp437").decode()
    except UnicodeError:
        name = entry.filename
    return name.replace("\\", "/")


def _content(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, limit: int) -> bytes:
    if entry.file_size > limit:
        raise InputError("It is too large to be a hand-in.")
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or entry.flag_bits & 1:
        raise InputError("It is packed in an unusual way, or with a password. Unzip the archive first.")
    try:
        with archive.open(entry) as file:
            return file.read(entry.file_size + 1)  # with no bound, a false size could fill the memory
    except _DAMAGE:
        raise InputError("The archive is damaged at this file. Download it again.") from None


class _Unpacker:
    """A student's own zip inside the archive is opened too, and counts towards the same limits."""

    def __init__(self, size: int) -> None:
        self.bytes_left, self.files_left = _UNPACKED + _TIMES_ITS_SIZE * size, _MOST_FILES

    def _opened(self, file: BinaryIO) -> zipfile.ZipFile:
        try:
            archive = zipfile.ZipFile(file)
        except _DAMAGE:
            raise InputError("This archive is damaged or cut short. Download it again.") from None
        size, count = sum(each.file_size for each in archive.infolist()), len(archive.infolist())
        if size > self.bytes_left or count > self.files_left:
            much = f"{size / 1e6:,.0f} MB" if size > self.bytes_left else f"{count:,} files"
            raise InputError(f"This archive would unpack to {much}, which is too much. It was not opened.")
        self.bytes_left, self.files_left = self.bytes_left - size, self.files_left - count
        return archive

    def files(self, name: str, file: BinaryIO, is_outer: bool) -> Iterator[Found]:
        archive = self._opened(file)
        entries = [(_path_of(each), each) for each in archive.infolist()]
        entries = [(path, each) for path, each in entries if not path.endswith("/") and "__MACOSX/" not in path]
        if not entries:
            raise InputError("This archive is empty.")
        for inner, entry in entries:
            path, may_open = f"{name}/{inner}", is_outer and inner.lower().endswith(".zip")
            try:
                content = _content(archive, entry, _LARGEST_INNER if may_open else LIMIT)
                if may_open and _is_archive(path, content):
                    yield from self.files(path, BytesIO(content), is_outer=False)
                else:
                    yield path, content
            except InputError as error:
                yield path, InputError(str(error))


def files_in(name: str, source: Source) -> Iterator[Found]:
    """The file itself, or each file in it if it is an archive."""
    if source is None:
        advice = " Unzip it, and drop the folder." * name.lower().endswith(".zip")
        yield name, InputError(f"It is too large to be {'opened here' if advice else 'a hand-in'}.{advice}")
        return
    try:
        with source.open("rb") if isinstance(source, Path) else BytesIO(source) as file:
            start = file.read(LIMIT + 1)
            if _is_archive(name, start):
                yield from _Unpacker(file.seek(0, 2)).files(name, file, is_outer=True)
            else:
                yield name, start
    except InputError as error:
        yield name, error
    except OSError as error:
        yield name, InputError(f"It cannot be read: {error.strerror}.")
