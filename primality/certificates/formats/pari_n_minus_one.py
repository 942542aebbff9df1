"""What PARI/GP's `primecert(N, 1)` gives: [N, [p, …]], where a p above 2^64 is [p, a, its own certificate]."""

import re
from collections import deque
from typing import Any

from primality.certificates.formats.fields import check_count, integer
from primality.certificates.model import Block, Claim, SomeFactors
from primality.core.errors import InputError
from primality.core.generators import TICK, Quiet

_FORM = "PARI's N − 1 certificate has the form [N, [p, …]], with [p, a, certificate] for a large p"


def _nested(text: str) -> Quiet[Any]:
    """The text has no spaces. It is read with a stack, because it nests three deep for each step."""
    if re.search(r"[^\[,]\[|\][^\],]|[\[,][\],]", text):
        raise InputError(f"A comma or a number is missing. {_FORM}.")
    stack: list[list[Any]] = [[]]
    for count, token in enumerate(re.finditer(r"[\[\]]|[^\[\],]+", text)):
        if token[0] == "[":
            stack[-1].append(inner := list[Any]())
            stack.append(inner)
        elif token[0] != "]":
            stack[-1].append(integer(token[0], f"Character {token.start() + 1}"))
        elif len(stack) > 1:
            stack.pop()
        else:
            raise InputError(f"A bracket is closed that was never opened. {_FORM}.")
        check_count(max(len(stack), len(stack[-1])))
        if count % 256 == 0 or len(token[0]) > 1000:
            yield TICK
    if len(stack) > 1 or len(stack[0]) > 1:
        raise InputError(f"The certificate is cut short, or something follows it. {_FORM}.")
    return stack[0][0]


def read(text: str) -> Quiet[Claim]:
    blocks: list[Block] = []
    waiting = deque([(yield from _nested(text))])
    while waiting:
        where, bases = f"Step {len(blocks) + 1}", dict[int, int | None]()
        match waiting.popleft():
            case [int(n), list(entries)]:
                for entry in entries:
                    match entry:
                        case int(p):
                            bases[p] = None
                        case [int(p), int(a), int() | list() as proof]:
                            bases[p] = a
                            waiting += [proof] if isinstance(proof, list) else []
                        case _:
                            raise InputError(f"{where} has a factor that is misshapen. {_FORM}.")
                blocks.append(SomeFactors(n, tuple(bases), tuple(bases.values())))
            case _:
                raise InputError(f"{where} is misshapen. {_FORM}.")
        check_count(len(blocks))
        yield TICK
    return Claim(blocks[0].n, tuple(blocks))
