"""--resume: a long run that is saved in a file as it goes."""

import sys
from collections.abc import Generator
from pathlib import Path
from tempfile import NamedTemporaryFile

from primality.algorithms.catalogue import find
from primality.algorithms.testing.entry import AnyTest
from primality.algorithms.testing.result import Result
from primality.arithmetic.kernels import backend
from primality.cli.terminal import drive, read_file
from primality.core.errors import InputError, quoted
from primality.core.generators import Step
from primality.running.problem import resumes
from primality.running.run import Run
from primality.running.saving import MAX_BYTES, Saved, read_saved

_SAVING_SECONDS = 5
_LOOKING_SECONDS = 0.1
_LONG_SECONDS = 120


def saved_in(file: Path | None) -> Saved | None:
    return read_saved(read_file(str(file), MAX_BYTES)) if file and file.exists() else None


def advise(test: AnyTest, n: int, file: Path | None) -> None:
    """Say so if --resume is of no use, or if it would be."""
    if file and not resumes(test, n):
        print(f"note: the test {test.id} cannot be taken up again here, so nothing is saved.", file=sys.stderr)
    elif not file and n >> 64 and test.estimate(n, {}) * backend().slowness > _LONG_SECONDS and resumes(test, n):
        print("note: this will take minutes or more. With --resume FILE it can be stopped and go on.", file=sys.stderr)


def _save(run: Run[Result], file: Path) -> bool:
    """By way of a second file, so that being killed never leaves half of one."""
    if saved := run.save():
        try:
            with NamedTemporaryFile("w", encoding="ascii", dir=file.parent, delete=False) as draft:
                draft.write(saved.dumps())
            Path(draft.name).replace(file)
        except OSError as error:
            raise InputError(f"Cannot write {quoted(str(file), 200)}: {error.strerror}.") from None
    return saved is not None


def run_and_save(run: Run[Result], file: Path | None) -> Generator[Step, None, None]:
    """Its steps. The file is written as soon as there is something to save, then every few seconds, and on Ctrl-C."""
    advise(find(run.problem.algorithm.id), run.problem.n, file)
    due = 0.0

    def save_if_due() -> None:
        nonlocal due
        if file and run.seconds >= due:
            due = run.seconds + (_SAVING_SECONDS if _save(run, file) else _LOOKING_SECONDS)

    try:
        yield from drive(run, Step, save_if_due)
    finally:
        if file and not run.completed:
            _save(run, file)
