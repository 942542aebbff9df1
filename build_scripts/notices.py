"""The licence notices of everything that the site bundles."""

import json
import re
import zipfile
from collections.abc import Iterator

from build_scripts import environment
from build_scripts.environment import WEB

_LICENCE = re.compile(r"LICEN[CS]E(\.\w+)?", re.IGNORECASE)


def _npm_packages(names: list[str], seen: set[str]) -> Iterator[tuple[str, str]]:
    """The packages and all that they depend on. Type declarations are not bundled."""
    for name in names:
        if name in seen or name.startswith("@types/"):
            continue
        seen.add(name)
        folder = WEB / "node_modules" / name
        package = json.loads((folder / "package.json").read_bytes())
        texts = [file.read_text(encoding="utf-8") for file in sorted(folder.iterdir()) if _LICENCE.fullmatch(file.name)]
        yield f"{name} {package['version']}", "\n".join(texts) or f"Licence: {package['license']}"
        yield from _npm_packages(list(package.get("dependencies", {})), seen)


def _notices() -> Iterator[tuple[str, str]]:
    version = json.loads((WEB / "package.json").read_bytes())["dependencies"]["pyodide"]
    yield (
        f"Pyodide {version}",
        "Pyodide is under the Mozilla Public License 2.0, whose text stands under micropip below. It is bundled\n"
        "unchanged, and its source is at https://github.com/pyodide/pyodide. It contains the software listed next.",
    )
    # Pyodide's package carries no notices for what is compiled into it, so we keep them.
    for file in sorted((WEB / "notices").iterdir()):
        yield f"{file.stem} (in Pyodide)", file.read_text(encoding="utf-8")
    with zipfile.ZipFile(environment.micropip_wheel()) as wheel:
        for name in wheel.namelist():
            if _LICENCE.fullmatch(name.rpartition("/")[2]):
                yield (
                    f"micropip, from https://github.com/pyodide/micropip ({name})",
                    wheel.read(name).decode(),
                )
    dependencies = json.loads((WEB / "package.json").read_bytes())["dependencies"]
    yield from _npm_packages(list(dependencies), {"pyodide"})


def text() -> str:
    sections = (f"{title}\n{'=' * len(title)}\n\n{body.strip()}\n" for title, body in _notices())
    return "This site bundles the following software.\n\n\n" + "\n\n".join(sections)
