"""The `primality` command."""

import io
import os
import sys
from collections.abc import Sequence

from primality.cli.arguments import parse
from primality.core.errors import InputError


def main(arguments: Sequence[str] | None = None) -> int:
    """0 when it answered, 1 for a rejection or no proof, 2 for bad input, 130 after Ctrl-C."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a terminal that lacks ≡ should still get its answer
    try:
        options = parse(arguments)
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
