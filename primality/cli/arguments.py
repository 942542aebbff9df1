"""The command line's grammar. The options of the tests and methods come from the catalogue."""

import argparse
import sys
from collections.abc import Callable, Mapping, Sequence
from typing import NoReturn

from primality.algorithms.catalogue import TESTS, methods
from primality.algorithms.entry import AnyAlgorithm
from primality.algorithms.factoring.entry import METHOD_NAMES, method_id
from primality.algorithms.testing.entry import AnyTest
from primality.core.errors import InputError, refuse_private_key
from primality.core.markup import plain
from primality.core.version import __version__
from primality.reading.lists.model import CHOICES
from primality.reading.options import TIMEOUT


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{' '.join(message.split())} (see {self.prog} --help)")


def _add_test_options(parser: argparse.ArgumentParser, tests: Mapping[str, AnyTest], timeout: str) -> None:
    parser.add_argument(
        "-a", "--algorithm", default="auto", metavar="ID", help="the test; `primality list` has them all"
    )
    _add_options(parser, tests, timeout)
    parser.add_argument("--resume", metavar="FILE", help="save an unfinished run here, and go on from what is there")


def _add_marking_options(mark: argparse.ArgumentParser) -> None:
    mark.add_argument("file", metavar="FILE", help="the sheet")
    mark.add_argument("hand_ins", nargs="+", metavar="HAND-IN", help="a file, a folder, or a course system's zip")
    mark.add_argument("--roster", metavar="GRADEBOOK.csv", help="the gradebook's export, as the class list")
    mark.add_argument("--run-code", action="store_true", help="run the students' code, with your rights and no sandbox")
    shown = mark.add_mutually_exclusive_group()
    shown.add_argument("--csv", action="store_true", help="a table of marks; with --roster, that gradebook with them")
    shown.add_argument("--student", metavar="NAME", help="show one student's work")
    shown.add_argument("--part", metavar="PART", help="show everyone's written answer to a part, such as 3b")
    mark.add_argument("--feedback", metavar="OUT.zip", help="write a page for each student")
    mark.add_argument("--marking", metavar="FILE", help="keep your decisions here, and go on from what is there")
    mark.add_argument("--due", metavar="TIME", help="call later hand-ins late, as in 2026-03-01T17:00")
    mark.add_argument(
        "--set", nargs="+", action="append", metavar="WORD", help="STUDENT PART MARKS [COMMENT]: give or change a mark"
    )
    mark.add_argument(
        "--match", nargs=2, action="append", metavar=("STUDENT", "PERSON"), help="say who this is in the class list"
    )


def _add_options(parser: argparse.ArgumentParser, algorithms: Mapping[str, AnyAlgorithm], timeout: str) -> None:
    meanings: dict[str, dict[str, list[str]]] = {}
    flags = {option.name for each in algorithms.values() for option in each.options if option.kind == "flag"}
    for user, algorithm in algorithms.items():
        for option in algorithm.options:
            meanings.setdefault(option.name, {}).setdefault(option.help, []).append(user)
    for name, helps in meanings.items():
        text = " ".join(f"For {', '.join(users)}: {plain(help)}" for help, users in helps.items())
        parser.add_argument(
            f"--{name.replace('_', '-')}", help=text, action="store_true" if name in flags else "store", default=None
        )
    parser.add_argument(f"--{TIMEOUT.name}", help=timeout)
    parser.set_defaults(option_names=[*meanings, TIMEOUT.name])


def _add_formats(parser: argparse.ArgumentParser, **formats: str) -> None:
    group = parser.add_mutually_exclusive_group()
    for name, help in (formats | {"latex": "a LaTeX document", "markdown": "Markdown, with TeX formulas"}).items():
        group.add_argument(f"--{name}", dest="format", action="store_const", const=name, help=help)


def _function(command: str) -> Callable[[argparse.Namespace], int]:
    """Only the command that is asked for is loaded."""
    match command:
        case "test" | "list":
            from primality.cli import testing

            return testing.test if command == "test" else testing.list_tests
        case "explain" | "factor":
            from primality.cli import working

            return working.explain if command == "explain" else working.factor
        case "prove" | "verify":
            from primality.cli import certificates

            return certificates.prove if command == "prove" else certificates.verify
        case "serve" | "site":
            from primality.cli import hosting

            return hosting.serve if command == "serve" else hosting.write_site
        case "sheet":
            from primality.cli import sheets

            return sheets.sheet
        case _:
            from primality.cli import marking

            return marking.mark


def _grammar(with_options: bool) -> argparse.ArgumentParser:
    """The options of the tests and methods need all of those to be loaded."""
    tests = TESTS if with_options else {}
    parser = _Parser(prog="primality", description="Primality tests that show their working.", allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"primality {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.set_defaults(command=name)
        return added

    test = command("test", "test numbers, such as 561 or 2^127-1")
    test.add_argument("numbers", nargs="*", metavar="NUMBER")
    _add_test_options(test, tests, timeout=TIMEOUT.help)
    test.add_argument("--steps", action="store_true", help="show each step as it happens")
    _add_formats(test, json="one line of JSON for each number", csv="a table that is safe to open in a spreadsheet")
    test.add_argument("--file", metavar="LIST", help="a text or CSV file of numbers; - for standard input")
    test.add_argument("--column", help="the list's column: a name, a position from 1, or all")
    test.add_argument("--first-row", metavar="LINE", help="the line at which the list's rows start, below any header")
    for name, values in CHOICES.items():
        test.add_argument(f"--{name}", choices=values, help=f"how to read the list's {name}")

    command("list", "list the tests").add_argument("--json", action="store_true", help="one line of JSON for each test")

    explain = command("explain", "show the working of an expression, such as 2^35 mod 561")
    explain.add_argument("expression", nargs="+", metavar="EXPRESSION")
    _add_formats(explain, json="the value and each line, as JSON")

    factor = command("factor", "find the prime factors of a number")
    factor.add_argument("number", metavar="NUMBER")
    factor.add_argument("-m", "--method", default="auto", metavar="ID", help=f"one of {', '.join(METHOD_NAMES)}")
    timeout = "Seconds after which the run ends, with the factors found so far."
    _add_options(factor, {name: methods()[method_id(name)] for name in METHOD_NAMES if with_options}, timeout)
    factor.add_argument("--steps", action="store_true", help="show each step as it happens")
    _add_formats(factor, json="the factors and the cofactor, as JSON")

    prove = command("prove", "write a certificate that a number is prime")
    prove.add_argument("number", metavar="NUMBER")
    _add_test_options(
        prove,
        {name: each for name, each in tests.items() if each.certifies},
        timeout="Seconds after which the run ends with no proof.",
    )
    prove.add_argument("--format", choices=("json", "pari", "mpu"), default="json")

    verify = command("verify", "check a certificate from us, PARI, Primo or Math::Prime::Util")
    verify.add_argument("file", metavar="FILE", help="- for standard input")
    verify.add_argument("--number", help="reject a proof of any other number")
    verify.add_argument("--steps", action="store_true", help="show every condition that was checked")

    sheet = command("sheet", "check a sheet of exercises, or write a student's variant of it")
    sheet.add_argument("file", metavar="FILE")
    sheet.add_argument("--student", action="append", metavar="NAME", help="a name or number; repeat it for a class")
    sheet.add_argument("--key", action="store_true", help="with the answers and their working")
    sheet.add_argument("--scorm", metavar="OUT.zip", help="write a SCORM 1.2 package for a course system")
    sheet.add_argument("--run-code", action="store_true", help="run its coding tasks' solutions, with no sandbox")
    written = sheet.add_mutually_exclusive_group()
    for name, help in (("json", "one line of JSON for each student"), ("latex", "a LaTeX document")):
        written.add_argument(f"--{name}", dest="format", action="store_const", const=name, help=help)

    _add_marking_options(command("mark", "mark the hand-ins for a sheet"))

    serve = command("serve", "serve the site on this machine")
    serve.add_argument("--port", type=int, help="by default 8000, or any free port if that is taken")
    command("site", "write the site into a directory").add_argument("directory", metavar="DIRECTORY")
    return parser


def parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    arguments = sys.argv[1:] if arguments is None else arguments
    refuse_private_key(" ".join(arguments))
    # argparse takes numbers in one stretch only, and mistakes -2^3 for a flag.
    parser = _grammar(with_options=any(word.startswith(("-h", "--help")) for word in arguments))
    parsed, rest = parser.parse_known_args(arguments)
    # It also takes a flag that it does not know for a number, if there is a space in it.
    if any(word.startswith("--") and (word in rest or " " in word) for word in arguments):
        parsed, rest = _grammar(with_options=True).parse_known_args(arguments)
    unknown = [word for word in rest if parsed.command != "test" or (word[:1] == "-" and not word[1:2].isdigit())]
    if unknown:
        parser.error(f"unrecognized arguments: {' '.join(unknown)}")
    if rest:
        parsed.numbers += rest
    parsed.command = _function(parsed.command)
    return parsed
