"""Input files, and a progress bar for long runs."""

import argparse
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, TypeVar, cast

from primality.core.errors import InputError, quoted
from primality.core.generators import Step, Work, patiently
from primality.core.markup import plain
from primality.running.driver import Driver

T = TypeVar("T")

_QUIET_SECONDS = 0.4
_REDRAW_SECONDS = 0.1
_WIDTH = 24


def test_options(arguments: argparse.Namespace) -> dict[str, object]:
    return {name: getattr(arguments, name) for name in arguments.option_names}


def listed_steps(steps: Iterable[Step], omitted: int) -> dict[str, object]:
    """What --steps adds to the JSON."""
    return {"steps": [{"kind": step.kind, "text": step.text} for step in steps], "steps_omitted": omitted}


def read_file(name: str, limit: int) -> bytes:
    """A file, or standard input for `-`: one byte more than the limit at most, so that the reader can refuse it."""
    try:
        if name == "-":
            return sys.stdin.buffer.read(limit + 1)
        with Path(name).open("rb") as file:
            return file.read(limit + 1)
    except OSError as error:
        raise InputError(f"Cannot read {quoted(name, 200)}: {error.strerror}.") from None


def write_file(name: str, content: bytes) -> None:
    try:
        Path(name).write_bytes(content)
    except OSError as error:
        raise InputError(f"Cannot write {quoted(name, 200)}: {error.strerror}.") from None


def printable(text: str) -> str:
    """Nothing in a user's text can then steer the terminal."""
    return "".join(c if c.isprintable() else " " for c in text)


def _bar(driver: Driver[Any]) -> str:
    filled = int(_WIDTH * driver.fraction)
    line = f"[{'#' * filled}{'.' * (_WIDTH - filled)}] {driver.fraction:4.0%}  {driver.seconds:.1f} s"
    if driver.fraction > 0.01:
        line += f", about {driver.seconds_left:.0f} s left"
    return f"{line}  {plain(driver.note)}"[: shutil.get_terminal_size().columns - 1]


def drive(
    driver: Driver[Any], wanted: type[Step] | None, meanwhile: Callable[[], None] | None = None
) -> Iterator[Step]:
    """Run to the end and yield the steps of the wanted type, with a bar on standard error if it is a terminal."""
    on_terminal, drawn, due = sys.stderr.isatty(), "", _QUIET_SECONDS

    def draw(line: str) -> None:
        nonlocal drawn
        if line or drawn:
            print(f"\r{line:<{len(drawn)}}\r", end="", file=sys.stderr, flush=True)
        drawn = line

    try:
        for event in patiently(iter(driver.advance, None)):
            if meanwhile:
                meanwhile()
            if wanted and isinstance(event, wanted):
                draw("")
                yield event
            elif on_terminal and driver.seconds > due:
                draw(_bar(driver))
                due = driver.seconds + _REDRAW_SECONDS
    finally:
        draw("")
        driver.stop()


def driven(work: Work[T]) -> T:
    """The value of a work, with that bar meanwhile."""
    list(drive(driver := Driver(work), None))
    return cast(T, driver.value)
