"""The package as pip builds it from a repository, in a new environment with no Node on its path."""

import re
import shutil
import subprocess
import sys
import zipfile

from build_scripts.environment import ROOT
from tests.browser.workbench import Workbench


def call(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def test_a_wheel_built_from_git_tests_serves_and_writes_the_site(page, tmp_path):
    repository, scripts = tmp_path / "repository", tmp_path / "environment" / "bin"
    shutil.copytree(
        ROOT,
        repository,
        ignore=shutil.ignore_patterns(".*_cache", ".git", ".venv", "node_modules", "build", "dist", "__pycache__"),
    )
    for arguments in (
        ["init", "-q"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Test"],
    ):
        call("git", *arguments, cwd=repository)
    call(sys.executable, "-m", "venv", scripts.parent)
    call(scripts / "pip", "wheel", "-q", "-w", tmp_path, f"git+{repository.as_uri()}")
    wheel = next(tmp_path.glob("primality_workbench-*.whl"))
    call(scripts / "pip", "install", "-q", "--no-index", wheel)
    assert {"primality/py.typed", "primality/kernels.js"} <= set(zipfile.ZipFile(wheel).namelist())

    bare = {"cwd": tmp_path, "env": {"PATH": str(scripts)}}
    assert '"verdict": "prime"' in call(scripts / "primality", "test", "10^30+57", "--json", **bare)
    call(scripts / "primality", "site", "written", **bare)
    assert (tmp_path / "written" / "primality-offline.html").is_file()
    # The page's own wheel holds no site. Of the 6 MB that a first visit may take, the rest leaves it one.
    assert next(tmp_path.glob("written/assets/*/primality*.whl")).stat().st_size < 1_000_000

    with subprocess.Popen(
        [scripts / "primality", "serve", "--port", "0"], stdout=subprocess.PIPE, text=True, **bare
    ) as server:
        try:
            app = Workbench(page, re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0])
            app.open(n="2^127-1", run=1)
            app.shows("prime")
        finally:
            server.terminate()
