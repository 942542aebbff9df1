"""Lint, types and tests."""

from collections.abc import Sequence

from build_scripts.browsers import MISSING, find_chromium
from build_scripts.environment import WEB, run


def run_all(pytest_arguments: Sequence[str], quick: bool = False) -> None:
    """Everything; or, when given arguments, only pytest with those. The quick tier leaves out the slow tests."""
    if not pytest_arguments:
        run("ruff", "check")
        run("ruff", "format", "--check")
        run("mypy")
        run("lint-imports")
        run("npm", "run", "--silent", "lint", folder=WEB)
        run("npm", "run", "--silent", "layers", folder=WEB)
        run("npm", "run", "--silent", "types", folder=WEB)
    chromium = find_chromium()
    # Left to itself, xdist starts the files with the fewest tests last, and those take the longest.
    arguments = pytest_arguments or ["--numprocesses=2", "--dist=loadfile", "--no-loadscope-reorder", "-q", "-rs"]
    run("pytest", *arguments, *(["-m", "not slow"] if quick else []), *([] if chromium else ["--ignore=tests/browser"]))
    if not chromium:
        raise ValueError(f"All else passed, but the browser tests could not run. {MISSING}")
