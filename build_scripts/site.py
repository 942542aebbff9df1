"""Builds the static site. Every file that can change has its hash in its path, so releases never mix."""

import hashlib
import json
import shutil
import tempfile
from base64 import b64encode
from pathlib import Path
from string import Template
from typing import Any

from build_scripts import bank, environment, notices, one_file, typescript
from build_scripts.environment import ROOT, WEB
from build_scripts.figures import with_drawings
from build_scripts.python_files import PYODIDE, python_files
from primality.algorithms.catalogue import TESTS, every_algorithm
from primality.algorithms.description import describe, describe_option, describe_test
from primality.algorithms.factoring.entry import METHOD_NAMES, method_id
from primality.course.check.description import built_in, describe_task
from primality.course.check.tasks import TASKS
from primality.experiments.views import VIEWS
from primality.messages import Catalogue

OUTPUT = ROOT / "dist" / "site"
KERNELS = ROOT / "dist" / "kernels.js"
"""The page's kernels as a program, for the extra `fast`."""


def bundle(entry: str, **request: Any) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        output, file = Path(folder, "bundle"), Path(folder, "request.json")
        file.write_text(json.dumps({"entry": f"src/{entry}", "output": str(output), **request}), encoding="utf-8")
        environment.run("node", "build.mjs", file, folder=WEB)
        return output.read_bytes()


def _engine_files() -> tuple[dict[str, bytes], list[str]]:
    """What the page reads after it has started, the most urgent first; and the names of what Python starts from."""
    lock = json.loads((PYODIDE / "pyodide-lock.json").read_bytes()) | {"packages": {}}
    worker = bundle("engine/python-worker.ts", format="esm", constants={"PYODIDE_LOCK": json.dumps(lock)})
    first, later = python_files()
    files = {
        "python-worker.js": worker,
        **first,
        **{f"{name}.js": bundle(f"site/{name}.ts") for name in ("highlight", "charts")},
        **{
            f"{name}.js": bundle(f"site/{name}.ts", catalogue=_catalogue())
            for name in ("code", "lab", "exercise", "sheet")
        },
        "bank.json": bank.as_json(),
        "factoring-worker.js": bundle("engine/factoring-worker.ts"),
        **later,
    }
    return files, list(first)


def _catalogue() -> Catalogue:
    return {
        "tasks": [describe_task(built_in(name)) for name in TASKS],
        "tests": [describe_test(test) for test in TESTS.values()],
        "others": [describe(algorithm) for name, algorithm in every_algorithm().items() if name not in TESTS],
        "methods": {name: method_id(name) for name in METHOD_NAMES},
        "experiments": [
            {
                "id": view.id,
                "group": view.group,
                "title": view.title,
                "blurb": view.blurb,
                "options": [describe_option(option) for option in view.options],
                "presets": view.presets,
            }
            for view in VIEWS.values()
        ],
    }


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]


def _hashed(name: str, content: bytes) -> str:
    return f"assets/{_digest(content)}/{name}"


def _page(name: str, **fields: str) -> bytes:
    return Template((WEB / "pages" / name).read_text(encoding="utf-8")).substitute(fields).encode()


def _icon_link(icon: bytes) -> str:
    """The icon is in the link itself, because Chromium fetches it anew whenever a run changes the address."""
    return f'<link rel="icon" href="data:image/svg+xml;base64,{b64encode(icon).decode()}" />'


def _one_file(engine: dict[str, bytes], script: bytes, styles: bytes, icon: bytes, licences: str) -> bytes:
    code = f'<script src="data:text/javascript;base64,{b64encode(script).decode()}"></script>'
    unpacker = one_file.block("unpacker", b64encode(bundle("engine/unpacking-worker.ts")).decode())
    # The script comes first, so that Python starts while the rest is still arriving.
    scripts = [unpacker, code, *one_file.blocks(engine), one_file.block("licences", licences)]
    head = f"{_icon_link(icon)}<style>{styles.decode()}</style>"
    return _page("app.html", edition="one-file", head=head, scripts="\n".join(scripts))


def _manifest(icon: str) -> bytes:
    """Its addresses are relative to its own folder, two levels down."""
    manifest = {
        "name": "Primality workbench",
        "short_name": "Primality",
        "start_url": "../../",
        "scope": "../../",
        "display": "standalone",
        "background_color": "#f6f4ef",
        "theme_color": "#2f4bc4",
        "icons": [{"src": f"../../{icon}", "sizes": "any", "type": "image/svg+xml"}],
    }
    return json.dumps(manifest).encode()


def _lessons(python: str) -> dict[str, bytes]:
    """Lessons are served as they are written, plus their drawings. Their script and styles have fixed addresses."""
    pages = {
        f"lessons/{page.name}": with_drawings(page.read_text(encoding="utf-8"), python).encode()
        for page in sorted((WEB / "lessons").iterdir())
    }
    # Links to lesson.html go on showing the lesson that it has always been.
    first = pages["lessons/2-fermat.html"].replace(b"<head>", b'<head><base href="lessons/" />')
    return pages | {
        "lesson.html": first,
        "lesson.js": bundle("site/lesson.ts"),
        "lesson.css": bundle("styles/lesson.css"),
    }


def _stamped(name: str, file: bytes, release: str) -> bytes:
    """The service worker knows by this that a page which was edited is whole, and of its own release."""
    return file + f"<!-- {release} -->\n".encode() if name.endswith(".html") else file


def site_files(edit: bytes = b"") -> dict[str, bytes]:
    """Every file of the site by its path. With an edit to the script it is another release, which tests need."""
    engine, start_files = _engine_files()
    python = _digest(b"".join(engine[name] for name in (*start_files, "rest.zip")))
    constants = {
        "PYTHON_BUILD": python,
        "ASSETS": {name: {"path": _hashed(name, file), "bytes": len(file)} for name, file in engine.items()},
        "START_FILES": start_files,
        "KERNEL_WORKER_SOURCE": bundle("engine/kernel-worker.ts").decode(),
    }
    script, embed = (
        bundle(f"site/{entry}.ts", constants=constants, catalogue=_catalogue()) for entry in ("main", "embed")
    )
    script += edit
    # guard.ts looks for the last rule.
    styles = bundle("styles/page.css") + b":root{--whole:1}"
    icon = (WEB / "pages" / "icon.svg").read_bytes()
    manifest = _manifest(_hashed("icon.svg", icon))
    assets = engine | {"main.js": script, "page.css": styles, "icon.svg": icon, "manifest.json": manifest}
    path = {name: _hashed(name, file) for name, file in assets.items()}
    licences = notices.text()

    lessons = _lessons(python)
    templates = [page.read_bytes() for page in sorted((WEB / "pages").iterdir())]
    guard = bundle("site/guard.ts")
    unhashed = [embed, guard, licences.encode(), *templates, *lessons.values()]
    release = _digest(b"".join([json.dumps(path).encode(), *unhashed]))
    head = (
        f'<meta name="release" content="{release}" />{_icon_link(icon)}'
        f'<link rel="stylesheet" href="{path["page.css"]}" />'
    )
    tag = f'<script src="{path["main.js"]}"></script><script>{guard.decode()}</script>'
    files = {path[name]: file for name, file in assets.items()} | {
        "index.html": _page(
            "app.html",
            edition="site",
            head=f'{head}<link rel="manifest" href="{path["manifest.json"]}" />',
            scripts=tag,
        ),
        "embed.html": _page("app.html", edition="frame", head=head, scripts=tag),
        **lessons,
        "embed.js": f"// Primality workbench, release {release}. Notices: licences.txt, beside this file.\n".encode()
        + embed,
        "licences.txt": f"Primality workbench, release {release}\n\n{licences}".encode("utf-8-sig"),
    }
    files = {name: _stamped(name, file, release) for name, file in files.items()}
    listed = {name: {"hash": _digest(file), "bytes": len(file)} for name, file in files.items()}
    return files | {
        "service-worker.js": bundle("site/service-worker.ts", constants={"RELEASE": release, "FILES": listed}),
        "primality-offline.html": _one_file(engine, script, styles, icon, licences),
    }


def write(files: dict[str, bytes], folder: Path) -> None:
    """Replace the folder's contents with these files."""
    shutil.rmtree(folder, ignore_errors=True)
    for path, content in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content)


def build() -> None:
    typescript.write()
    write(site_files(), OUTPUT)
    KERNELS.write_bytes(bundle("engine/kernel-process.ts"))
    print(f"Built {OUTPUT.relative_to(ROOT)}", flush=True)
