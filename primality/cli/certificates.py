"""`primality prove` and `primality verify`."""

import argparse
import sys
from pathlib import Path
from tempfile import NamedTemporaryFile

from primality.algorithms.testing.result import Result
from primality.arithmetic.kernels import backend
from primality.certificates import formats
from primality.certificates.verifier import check
from primality.cli.terminal import drive, read_file, test_options
from primality.core.digits import to_decimal
from primality.core.errors import InputError, quoted
from primality.core.generators import Step, finish
from primality.reading.numbers import read_number
from primality.reading.text import decode
from primality.reports.formats import text as rendering
from primality.reports.verification import verification_report, verification_sentence
from primality.running import saving
from primality.running.driver import Driver
from primality.running.proving import NoProofError, certificate_of, proving_run
from primality.running.run import Run
from primality.running.saving import read_saved

_SAVING_SECONDS = 5
_LONG_SECONDS = 120


def _save(run: Run[Result], file: Path) -> None:
    """By way of a second file, so that being killed never leaves half of one."""
    if saved := run.save():
        try:
            with NamedTemporaryFile("w", encoding="ascii", dir=file.parent, delete=False) as draft:
                draft.write(saved.dumps())
            Path(draft.name).replace(file)
        except OSError as error:
            raise InputError(f"Cannot write {quoted(str(file), 200)}: {error.strerror}.") from None


def _run_and_save(run: Run[Result], file: Path | None) -> None:
    test = run.problem.algorithm
    if file and not test.resumes:
        print(f"note: the test {test.id} cannot be taken up again, so nothing is saved.", file=sys.stderr)
    elif not file and test.resumes and test.seconds(run.problem.n) * backend().slowness > _LONG_SECONDS:
        print("note: this will take minutes or more. With --resume FILE it can be stopped and go on.", file=sys.stderr)
    due = 0.0
    try:
        for _ in drive(run, Step):
            if file and run.seconds >= due and run.save():
                _save(run, file)
                due = run.seconds + _SAVING_SECONDS
    finally:
        if file and not run.completed:
            _save(run, file)


def prove(arguments: argparse.Namespace) -> int:
    needs_curves = arguments.format == "pari" and arguments.algorithm == "auto"
    file = Path(arguments.resume) if arguments.resume else None
    run = proving_run(
        read_number(arguments.number),
        "ecpp" if needs_curves else arguments.algorithm,
        test_options(arguments),
        read_saved(read_file(str(file), saving.MAX_BYTES)) if file and file.exists() else None,
    )
    _run_and_save(run, file)
    try:
        print(certificate_of(run.result()).dumps(arguments.format), end="", flush=True)
    except NoProofError as error:
        print(f"primality: no proof. {error}", file=sys.stderr)
        return 1
    if file:
        file.unlink(missing_ok=True)
    return 0


def verify(arguments: argparse.Namespace) -> int:
    content = read_file(arguments.file, formats.MAX_BYTES)
    formats.check_size(len(content))
    expected = None if arguments.number is None else read_number(arguments.number)
    driver = Driver(check(finish(formats.read(decode(content))), expected))
    list(drive(driver, None))
    verification = driver.value
    assert verification is not None
    print(verification_sentence(verification))
    if arguments.steps:
        print(*rendering.lines(finish(verification_report(verification)), everything=True), sep="\n")
    elif verification.valid:
        print(f"n = {to_decimal(verification.n)}")
    return 0 if verification.valid else 1
