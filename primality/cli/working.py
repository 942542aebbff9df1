"""`primality explain` and `primality factor`."""

import argparse
import json

from primality.algorithms.workings.explanation import Working, explaining
from primality.cli.terminal import drive
from primality.reading.numbers import read_number
from primality.reading.options import TIMEOUT
from primality.reports.formats.written import FORMATS
from primality.running.factors import BUDGET, Factoring, Factors
from primality.running.run import Driver


def _print(written: Working | Factors, format: str | None) -> None:
    if format in FORMATS:
        print(FORMATS[format](written._document()), end="")
    else:
        print(json.dumps(written.to_json()) if format == "json" else written)


def explain(arguments: argparse.Namespace) -> int:
    driver = Driver(explaining(" ".join(arguments.expression)))
    list(drive(driver, None))
    assert driver.value is not None
    _print(driver.value, arguments.format)
    return 0


def factor(arguments: argparse.Namespace) -> int:
    """What has been found is printed after Ctrl-C too."""
    n = read_number(arguments.number)
    factoring = Factoring(n, BUDGET.read(arguments.budget), timeout=TIMEOUT.read(arguments.timeout))
    try:
        list(drive(factoring, None))
    finally:
        _print(factoring.result(), arguments.format)
    return 0
