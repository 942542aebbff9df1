"""A virtual environment with every tool in it, Node included, so that Python is the only prerequisite."""

import hashlib
import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WEB = ROOT / "web"
SCRATCH = ROOT / "build"
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = BIN / ("python.exe" if os.name == "nt" else "python")

_MICROPIP = "micropip-0.11.1-py3-none-any.whl"
_MICROPIP_SHA256 = "768de165adb8e66906039d8fec4127a57f522dfdf8e6fbff877a4616941ecfd3"


def _variables() -> dict[str, str]:
    """The environment for tools. pip's isolated builds set variables that would hide the environment's packages."""
    hidden = ("PYTHONPATH", "PYTHONHOME", "PYTHONNOUSERSITE", "PIP_BUILD_TRACKER")
    variables = {name: value for name, value in os.environ.items() if name not in hidden}
    return variables | {"PATH": f"{BIN}{os.pathsep}{os.environ.get('PATH', '')}"}


def run(*command: str | Path, folder: Path = ROOT) -> None:
    """Run a tool of the environment, and raise if it fails."""
    program = shutil.which(command[0], path=BIN) or command[0]
    subprocess.run([program, *command[1:]], cwd=folder, env=_variables(), check=True)


def hand_over(arguments: Sequence[str]) -> int:
    """Go on in the environment's Python. Where it can replace this process, a signal then reaches it."""
    if os.name == "posix":
        os.chdir(ROOT)
        os.execve(PYTHON, [str(PYTHON), *arguments], _variables())
    return subprocess.run([PYTHON, *arguments], cwd=ROOT, env=_variables(), check=False).returncode


def _is_current(stamp: Path, content: str) -> bool:
    return stamp.is_file() and stamp.read_text(encoding="utf-8") == content


def install_python_tools(groups: Sequence[str]) -> None:
    import tomllib  # not at the top, so that an older Python gets as far as being told that it is too old

    declared = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["dependency-groups"]
    if not (VENV / "pyvenv.cfg").is_file() or not shutil.which("pip", path=BIN):
        run(sys.executable, "-m", "venv", VENV)
    for group in groups:
        stamp, content = VENV / f"{group}.installed", "\n".join(declared[group])
        if not _is_current(stamp, content):
            print(f"Installing the {group} tools into .venv", flush=True)
            run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *declared[group])
            stamp.write_text(content, encoding="utf-8")


def install_node_packages() -> None:
    stamp, content = (
        WEB / "node_modules" / ".installed",
        (WEB / "package-lock.json").read_text(encoding="utf-8"),
    )
    if not _is_current(stamp, content):
        print("Installing the front end's packages", flush=True)
        run("npm", "ci", "--loglevel=error", folder=WEB)
        stamp.write_text(content, encoding="utf-8")


def download_wheel(requirement: str, *flags: str) -> None:
    """Fetch a wheel for the browser's Python into the scratch folder."""
    options = [
        "--quiet",
        "--disable-pip-version-check",
        "--no-deps",
        "--only-binary=:all:",
        "--python-version=3.14",
    ]
    run(PYTHON, "-m", "pip", "download", *options, *flags, "--dest", SCRATCH, requirement)


def micropip_wheel() -> Path:
    """Pyodide's npm package has no Python packages, so micropip comes from PyPI."""
    wheel = SCRATCH / _MICROPIP
    if not wheel.is_file():
        download_wheel(f"micropip=={_MICROPIP.split('-')[1]}")
    if hashlib.sha256(wheel.read_bytes()).hexdigest() != _MICROPIP_SHA256:
        raise ValueError(f"{wheel} is not the file that was expected. Delete it and try again.")
    return wheel
