"""Checking PARI's certificate for the first prime of 1,000 digits, in the page and with the command."""

from pathlib import Path

from build_scripts.bench import native
from build_scripts.bench.comparing import compare
from build_scripts.bench.native import MissingPeerError, Peer
from build_scripts.bench.page import Visitor
from build_scripts.environment import SCRATCH

_REPEATS = 3


def _certificate() -> Path:
    """It takes PARI a minute or two, so it is kept."""
    file = SCRATCH / "10^999+7.gp"
    if not file.is_file():
        file.write_text(
            native.output_of(["gp", "-q", "-f", "-s", "2G", "-D", "threadsize=200M"], "print(primecert(10^999+7))")
        )
    return file


def measure_verifying(visitor: Visitor) -> None:
    try:
        file = _certificate()
    except MissingPeerError as error:
        print(f"\nVerifying: MISSING ({error})")
        return
    pari = native.pari("PARI primecertisvalid", f'primecertisvalid(read("{file.as_posix()}"))')
    command = native.command(["verify", str(file)], lambda output: "is valid" in output, repeats=_REPEATS)
    compare("Verifying 10^999+7 in the page", Peer("The site", lambda: visitor.verify(file), _REPEATS), [pari], 2.5)
    compare("Verifying 10^999+7 with the command and its extras", command, [pari], 2.5)
