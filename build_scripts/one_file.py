"""Packs the engine's files for the one-file edition. A SCORM package holds that, and must stay under 8 MB."""

import hashlib
import lzma
import zipfile
from base64 import b64encode
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from uuid import uuid4

from build_scripts.environment import SCRATCH

_KEPT = SCRATCH / "packed"


def _uncompressed(file: bytes) -> bytes:
    """A zip packs each of its files apart, which gains far less than packing them together."""
    if not file.startswith(b"PK"):
        return file
    with zipfile.ZipFile(BytesIO(file)) as archive, zipfile.ZipFile(content := BytesIO(), "w") as stored:
        for name in archive.namelist():
            stored.writestr(zipfile.ZipInfo(name), archive.read(name))
    return content.getvalue()


def _packed(file: bytes) -> bytes:
    """This takes seconds, so the result is kept. It gets its name once it is whole."""
    kept = _KEPT / hashlib.sha256(file).hexdigest()[:16]
    if not kept.exists():
        _KEPT.mkdir(parents=True, exist_ok=True)
        (made := _KEPT / uuid4().hex).write_bytes(lzma.compress(_uncompressed(file), check=lzma.CHECK_CRC32))
        made.replace(kept)
    return kept.read_bytes()


def block(id: str, text: str) -> str:
    return f'<script type="text/plain" id="{id}">{text}</script>'


def blocks(files: dict[str, bytes]) -> list[str]:
    with ThreadPoolExecutor() as pool:
        packed = zip(files, pool.map(_packed, files.values()), strict=True)
        return [block(f"file:{name}", b64encode(file).decode()) for name, file in packed]
