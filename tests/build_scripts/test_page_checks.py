"""The checks of the page's types and layers, seen to object."""

import shutil
import subprocess

import pytest

from build_scripts import typescript
from build_scripts.environment import WEB


@pytest.fixture
def page_copy(tmp_path):
    shutil.copytree(WEB, tmp_path / "web", ignore=shutil.ignore_patterns("node_modules"))
    (tmp_path / "web" / "node_modules").symlink_to(WEB / "node_modules")
    return tmp_path / "web"


def objections(folder, script):
    done = subprocess.run(["npm", "run", "--silent", script], cwd=folder, capture_output=True, text=True, check=False)
    assert done.returncode != 0
    return done.stdout


def test_the_page_fails_its_type_check_when_python_changes_a_message(page_copy):
    changed = typescript.text().replace("  says: string;", "  said: string;").replace("  stepping:", "  paused:")
    (page_copy / typescript.OUTPUT.relative_to(WEB)).write_text(changed.replace('"back" | ', ""))
    output = objections(page_copy, "types")
    assert all(word in output for word in ("'says'", "'stepping'", '"back"')), output


def test_the_pages_layers_are_held(page_copy):
    for file, line in {
        "engine/kernels/digits.ts": 'import type { modulo } from "./residues";',
        "parts/text.ts": 'import "../views/lab/view";',
        "views/verify/view.ts": 'import "../lists/rows";',
        "app/app.ts": 'import "../site/lab";',
    }.items():
        (page_copy / "src" / file).write_text(f"{line}\n{(WEB / 'src' / file).read_text()}")
    output = objections(page_copy, "layers")
    assert all(
        f"error {rule}" in output
        for rule in ("cycle: src/engine", "parts-imports-upwards", "view-imports-another", "entry-point-is-imported")
    ), output
