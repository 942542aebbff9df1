"""The Python that the page is given. Compiling source would be most of its start, so that is done here."""

import hashlib
import io
import os
import shutil
import tempfile
import tomllib
import zipfile
from pathlib import Path
from unittest import mock

from hatchling.builders.wheel import WheelBuilder

from build_scripts import environment
from build_scripts.environment import ROOT, SCRATCH, WEB
from primality.bridge.rest import FILES

PYODIDE = WEB / "node_modules" / "pyodide"
_LATER = sorted({file.relative_to(ROOT).as_posix() for pattern in FILES for file in ROOT.glob(pattern)})


def _source_wheel() -> dict[str, bytes]:
    """Without the command and the extra `fast`, which a page has no use for, and the modules that come later."""
    config = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    config["tool"]["hatch"]["build"]["exclude"] = [
        "/primality/cli",
        "/primality/__main__.py",
        "/primality/arithmetic/kernels/fast.py",
        "/primality/arithmetic/kernels/processes.py",
        *(f"/{path}" for path in _LATER),
    ]
    del config["project"]["scripts"], config["project"]["readme"]
    with tempfile.TemporaryDirectory() as folder, mock.patch.dict(os.environ, PRIMALITY_WITHOUT_SITE="1"):
        wheel = Path(next(WheelBuilder(str(ROOT), config=config).build(directory=folder, versions=["standard"])))
        return {wheel.name: wheel.read_bytes()}


def _rest() -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path in _LATER:
            archive.writestr(zipfile.ZipInfo(path), (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _compiled(inputs: dict[str, bytes]) -> dict[str, bytes]:
    """The last result is kept, and serves again while the inputs and the runtime are the same."""
    tools = [(WEB / "compile.mjs").read_bytes(), (PYODIDE / "package.json").read_bytes()]
    kept = SCRATCH / "compiled" / hashlib.sha256(b"".join([*tools, *inputs.values()])).hexdigest()[:16]
    if not kept.is_dir():
        with tempfile.TemporaryDirectory(dir=SCRATCH) as folder:
            (made := Path(folder, "made")).mkdir()
            for name, content in inputs.items():
                Path(folder, name).write_bytes(content)
            environment.run("node", "compile.mjs", folder, folder=WEB)
            shutil.rmtree(kept.parent, ignore_errors=True)
            kept.parent.mkdir()
            made.rename(kept)
    return {file.name: file.read_bytes() for file in sorted(kept.iterdir())}


def python_files() -> tuple[dict[str, bytes], dict[str, bytes]]:
    """What Python starts from, and what it is given later if it is needed."""
    micropip, rest = environment.micropip_wheel(), {"rest.zip": _rest()}
    scripts = {file.name: file.read_bytes() for file in sorted(Path(__file__).with_name("pyodide").glob("*.py"))}
    compiled = _compiled({**scripts, micropip.name: micropip.read_bytes(), **_source_wheel(), **rest})
    runtime, library = ({name: (PYODIDE / name).read_bytes()} for name in ("pyodide.asm.wasm", "python_stdlib.zip"))
    return runtime | compiled, rest | library
