"""`primality explain` and `primality factor`."""

import argparse
import json
from typing import Any

from primality.cli.terminal import drive
from primality.reading.numbers import read_number
from primality.reports.formats.written import FORMATS
from primality.running.problem import to_explain, to_factor
from primality.running.run import Run


def _print(run: Run[Any], format: str | None) -> None:
    outcome = run.result()
    if format in FORMATS:
        print(FORMATS[format](outcome._document()), end="")
    else:
        print(json.dumps(outcome.to_json()) if format == "json" else outcome)


def explain(arguments: argparse.Namespace) -> int:
    run = Run(to_explain(" ".join(arguments.expression)))
    list(drive(run, None))
    _print(run, arguments.format)
    return 0


def factor(arguments: argparse.Namespace) -> int:
    """What has been found is printed after Ctrl-C too."""
    run = Run(to_factor(read_number(arguments.number), arguments.budget, arguments.timeout))
    try:
        list(drive(run, None))
    finally:
        _print(run, arguments.format)
    return 0
