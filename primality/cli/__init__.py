"""The `primality` command."""

import argparse
import gc
import io
import os
import sys
import warnings
from collections.abc import Sequence

from primality.core.errors import InputError


def _as_note(message: object, *_: object, **__: object) -> str:
    return f"note: {message}\n"


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    """This loads the command's modules. They make no garbage, so the collector is kept from searching them."""
    if "primality.cli.arguments" not in sys.modules:
        gc.disable()
    try:
        from primality.cli.arguments import parse

        return parse(arguments)
    finally:
        if not gc.isenabled():
            gc.freeze()
            gc.enable()


def main(arguments: Sequence[str] | None = None) -> int:
    """0 when it answered, 1 for a rejection or no proof, 2 for bad input, 130 after Ctrl-C."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a terminal that lacks ≡ should still get its answer
    warnings.formatwarning = _as_note
    try:
        options = _parse(arguments)
        status: int = options.command(options)
        sys.stdout.flush()
        return status
    except InputError as error:
        print(f"primality: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("primality: stopped.", file=sys.stderr)
        return 130
    except BrokenPipeError:
        # The reader, such as `head`, has what it wanted. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
