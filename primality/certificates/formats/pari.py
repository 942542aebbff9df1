"""The vector of PARI/GP's `primecert`: [[N, t, s, a, [x, y]], …], or N alone below 2^64.

The curve has m = N + 1 − t points, and the next N is m/s.
"""

import re

from primality.certificates.formats.fields import check_count, integer, integers
from primality.certificates.model import SMALL_BELOW, Block, Claim, Ecpp, Small
from primality.core.digits import to_decimal
from primality.core.errors import InputError
from primality.core.generators import TICK, Quiet

_PROMPT = re.compile(r"\A(?:%\d+|[A-Za-z]\w{0,30})\s*=\s*")
_STEP = re.compile(r"\[([-\d]++),([-\d]++),([-\d]++),([-\d]++),\[([-\d]++),([-\d]++)\]\](,(?=\[)|\]\Z)")


def write(certificate: Claim) -> str:
    if certificate.n < SMALL_BELOW:
        return f"{certificate.n}\n"
    steps = []
    for block in certificate.blocks:
        assert isinstance(block, Ecpp)
        values = (block.n, block.n + 1 - block.m, block.m // block.q, block.a, block.x, block.y)
        steps.append("[{}, {}, {}, {}, [{}, {}]]".format(*map(to_decimal, values)))
    return f"[{', '.join(steps)}]\n"


def bare(text: str) -> str:
    """The vector without what gp or an editor puts around it: comments, `%1 =`, line breaks and `;`."""
    lines = [line for line in text.splitlines() if not line.lstrip().startswith("\\\\")]
    return _PROMPT.sub("", "".join(line.strip().rstrip("\\") for line in lines)).rstrip("; ")


def resembles(text: str) -> bool:
    return re.match(r"\[\s*[\[\d]|\d+\Z", bare(text)) is not None


def read(text: str) -> Quiet[Claim]:
    text = bare(text)
    if text.isdigit():
        n = integer(text, "The number")
        return Claim(n, (Small(n),))
    text = "".join(text.split())
    if not text.startswith("[["):
        raise InputError("This is a list, but no certificate: PARI's has the form [[N, t, s, a, [x, y]], …].")
    blocks: list[Block] = []
    position = 1
    while position < len(text):
        where = f"Step {len(blocks) + 1}"
        if not (match := _STEP.match(text, position)):
            raise InputError(f"{where} is cut short, or is not of the form [N, t, s, a, [x, y]].")
        n, t, s, a, x, y = yield from integers(match.groups()[:6], where)
        m = n + 1 - t
        # A cofactor that does not divide m leaves q = 0, which the verifier rejects.
        q = m // s if s > 0 and m % s == 0 else 0
        slope = (x * x + a) % n if n else 0
        yield TICK
        blocks.append(Ecpp(n, q, a, (y * y - slope * x) % n if n else 0, m, x, y))
        check_count(len(blocks))
        position = match.end()
    return Claim(blocks[0].n, tuple(blocks))
