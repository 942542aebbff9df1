"""`primality test` and `primality list`."""

import argparse
import json
import shlex
import sys
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from primality.algorithms.catalogue import TESTS, find
from primality.algorithms.testing.result import Result, reason, report, summary
from primality.cli.resuming import advise, run_and_save, saved_in
from primality.cli.terminal import drive, driven, listed_steps, printable, read_file, test_options
from primality.cli.working import note_on, print_factors
from primality.core.digits import to_decimal
from primality.core.errors import InputError, quoted
from primality.core.generators import Step, finish
from primality.core.markup import plain
from primality.core.verdict import Verdict
from primality.experiments.experiment import Row
from primality.experiments.export import CsvWriter
from primality.experiments.lists import Foreseen, ListRow, run_entries
from primality.reading.expression import parse
from primality.reading.lists.limits import MAX_BYTES
from primality.reading.lists.model import SETTINGS, AmbiguousListError, Entry, NumberList, Settings
from primality.reading.numbers import reading
from primality.reports.blocks import Block
from primality.reports.formats import text as rendering
from primality.reports.formats.written import FORMATS
from primality.running.driver import Driver
from primality.running.problem import to_test
from primality.running.run import Run


def _flags(settings: Settings) -> str:
    return " ".join(f"--{name.replace('_', '-')} {shlex.quote(printable(value))}" for name, value in settings.items())


def _from_file(arguments: argparse.Namespace) -> NumberList:
    from primality.reading.lists.reader import read_list  # a single number starts sooner without it

    if arguments.numbers:
        raise InputError("Give either numbers or --file, not both.")
    settings = {name: getattr(arguments, name) for name in SETTINGS}
    try:
        numbers = finish(read_list(read_file(arguments.file, MAX_BYTES), **settings))
    except AmbiguousListError as error:
        choices = ", or ".join(f"{_flags(each.settings)} ({each.meaning})" for each in error.readings)
        raise InputError(f"{error} Choose one: {choices}.") from None
    for note in numbers.notes:
        print(f"note: {note.text}" + f" To test them, give {_flags(note.remedy)}." * bool(note.remedy), file=sys.stderr)
    return numbers


def _from_arguments(arguments: argparse.Namespace, values: dict[str, int]) -> NumberList:
    """All are read before any is tested. `values` gets them, so that none is worked out twice."""
    if not arguments.numbers:
        raise InputError("Give a number to test, such as 561 or 2^127-1, or a list with --file.")
    if given := {name: value for name in SETTINGS if (value := getattr(arguments, name))}:
        raise InputError(f"{_flags(given)} is only for a list that is given with --file.")
    entries = []
    for i, text in enumerate(arguments.numbers, 1):
        try:
            values[text] = driven(reading(text))
        except InputError as error:
            raise InputError(f"{quoted(text)}: {error}" if len(arguments.numbers) > 1 else str(error)) from None
        note_on(text)
        entries.append(Entry(i, text))
    return NumberList(entries, [])


def _print_result(result: Result, arguments: argparse.Namespace) -> None:
    if arguments.format == "json":
        document = result.to_json()
        if arguments.steps:
            document |= listed_steps(result.steps, result.steps_omitted)
        print(json.dumps(document))
    elif arguments.file:
        seed = "" if result.seed is None else f" (seed {to_decimal(result.seed)})"
        print(to_decimal(result.n), result.verdict, plain(reason(result)) + seed, sep="\t")
    else:
        print(f"{result.verdict}: {summary(result)}")
        for line in rendering.lines(report(result), everything=arguments.steps):
            print(f"  {line}")
        if result.verdict is Verdict.COMPOSITE:
            print(f"  For its factors: primality factor {result.n if result.n < 10**50 else 'NUMBER'}")
        if result.seed is not None:
            print(f"  To repeat this run: --seed {to_decimal(result.seed)}")


def _resumed(arguments: argparse.Namespace, n: int, live_steps: bool) -> Iterator[Step]:
    """One number as a list of one row. The file goes once that row is printed."""
    file = Path(arguments.resume)
    run = Run(to_test(n, arguments.algorithm, test_options(arguments), saved_in(file)))
    with closing(run_and_save(run, file)) as steps:
        yield from (step for step in steps if live_steps)
    yield ListRow(1, arguments.numbers[0], run.result(), None)
    if run.completed:
        file.unlink(missing_ok=True)


def _steps(arguments: argparse.Namespace) -> Iterator[Step]:
    """A row for each number, and the steps before it if those are to be shown as they happen."""
    values: dict[str, int] = {}
    numbers = _from_file(arguments) if arguments.file else _from_arguments(arguments, values)
    live_steps = arguments.steps and arguments.format is None
    if len(arguments.numbers) == 1:
        (n,) = values.values()
        if arguments.resume:
            return _resumed(arguments, n, live_steps)
        advise(find(arguments.algorithm), n, None)
    brief = bool(arguments.file) and arguments.format in (None, "csv") and not live_steps
    driver = Driver(run_entries(numbers, arguments.algorithm, test_options(arguments), values, brief))
    return drive(driver, Step if live_steps else Row)


def test(arguments: argparse.Namespace) -> int:
    given = arguments.numbers
    if arguments.resume and (arguments.file or len(given) > 1 or any(parse(n).wish == "factor" for n in given)):
        raise InputError("--resume saves the test of one number, and not a list or a factorisation.")
    if len(given) == 1 and not arguments.file and arguments.format != "csv" and parse(given[0]).wish == "factor":
        budget = test_options(arguments).get("budget")
        return print_factors(given[0], arguments.format, budget=budget, timeout=arguments.timeout)
    writer, status = CsvWriter(), 0
    parts: list[tuple[str, list[Block]]] = []
    for step in _steps(arguments):
        if isinstance(step, Foreseen):
            if arguments.format == "csv":
                sys.stdout.buffer.write(writer.write(step).encode())
            else:
                rows = step.worded(lambda ending: f"{ending.verdict}\t{plain(ending.because(''))}")
                print("\n".join(f"{digits}\t{said}" for _, digits, said in rows))
            continue
        if not isinstance(step, ListRow):
            print(step.text)
            continue
        if step.error:
            print(
                f"line {step.line}: {step.error}" if arguments.file else f"primality: {step.error}",
                file=sys.stderr,
            )
            status = 2
        if arguments.format == "csv":
            sys.stdout.buffer.write(writer.write(step).encode(errors="replace"))
        elif step.result is not None and arguments.format in FORMATS:
            parts.append(step.result._document())
        elif step.result is not None:
            _print_result(step.result, arguments)
    if parts:
        print(FORMATS[arguments.format](*parts), end="")
    return status


def list_tests(arguments: argparse.Namespace) -> int:
    from primality.algorithms.description import describe_test

    group = None
    for algorithm in TESTS.values():
        if arguments.json:
            print(json.dumps(describe_test(algorithm)))
            continue
        if algorithm.group != group:
            print(f"{'' if group is None else chr(10)}{(group := algorithm.group).heading}")
        flags = "".join(f" [--{option.name.replace('_', '-')}]" for option in algorithm.options)
        print(f"  {algorithm.id:{2 + max(map(len, TESTS))}}{algorithm.name}, for {plain(algorithm.applies_to)}{flags}")
    return 0
