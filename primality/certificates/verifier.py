"""Checks every block of a certificate, and that together they prove its number."""

from contextlib import closing, suppress
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from primality.arithmetic.kernels import side_by_side
from primality.certificates.conditions import CONDITIONS, Condition, is_small_prime
from primality.certificates.model import SMALL_BELOW, Block, Claim
from primality.core.digits import abbreviated
from primality.core.generators import TICK, WAITING, Progress, Quiet, Work
from primality.core.markup import plain


@dataclass(frozen=True)
class CheckedBlock:
    block: Block
    conditions: tuple[Condition, ...]
    """Those that were checked, ending with the first that failed."""


@dataclass(frozen=True, repr=False)
class Verification:
    """What `primality.verify` found. It is true when the certificate proves that `n` is prime."""

    n: int
    reason: str | None
    """Why the certificate was rejected: the step and the condition."""
    _checked: tuple[CheckedBlock, ...] = ()

    @property
    def valid(self) -> bool:
        return self.reason is None

    def __bool__(self) -> bool:
        return self.valid

    def __repr__(self) -> str:
        return f"<Verification of {abbreviated(self.n)}: {self.reason or 'valid'}>"


def _is_established(q: int, claimed: set[int]) -> bool:
    return q in claimed or (q < SMALL_BELOW and is_small_prime(q))


def _free_of_cycles(blocks: tuple[Block, ...]) -> set[int]:
    """The numbers from which no chain of premises comes back on itself."""
    graph: TopologicalSorter[int] = TopologicalSorter()
    for block in blocks:
        graph.add(block.n, *block.premises)
    with suppress(CycleError):
        graph.prepare()  # the sorter still gives every number that no cycle holds up
    free: set[int] = set()
    while ready := graph.get_ready():
        free.update(ready)
        graph.done(*ready)
    return free


def _conditions(block: Block, claimed: set[int], free: set[int]) -> Work[None]:
    yield from CONDITIONS[type(block)](block)
    for q in block.premises:
        statement = (
            f"Q = {abbreviated(q, 30)} leads into no cycle, and is a prime below 2^{{64}} or has a step of its own"
        )
        yield Condition(statement, q in free and _is_established(q, claimed))


def _checked(block: Block, claimed: set[int], free: set[int]) -> Quiet[CheckedBlock]:
    conditions: list[Condition] = []
    with closing(_conditions(block, claimed, free)) as events:
        for event in events:
            if isinstance(event, Condition):
                conditions.append(event)
                if not event.holds:
                    break
            yield WAITING if event is WAITING else TICK
    return CheckedBlock(block, tuple(conditions))


def check(certificate: Claim, expected: int | None = None) -> Work[Verification]:
    """Verify a certificate; with `expected`, also that it is about that number."""
    n, blocks = certificate.n, certificate.blocks
    if expected is not None and expected != n:
        return Verification(n, f"The certificate is for {abbreviated(n)}, not for {abbreviated(expected)}.")
    claimed = {block.n for block in blocks}
    if not _is_established(n, claimed):
        return Verification(n, f"No step proves {abbreviated(n)}, the number that the certificate names.")
    free = _free_of_cycles(blocks)
    checked: list[CheckedBlock] = []
    spent, total = 0, 1 + sum(block.n.bit_length() ** 3 for block in blocks)
    with side_by_side(_checked(block, claimed, free) for block in blocks) as checks:
        for number, block in enumerate(blocks, 1):
            yield Progress(spent / total, f"Checking step {number} of {len(blocks)}")
            spent += block.n.bit_length() ** 3
            checked.append((yield from checks.next()))
            if not (last := checked[-1].conditions[-1]).holds:
                where = f"Step {number} ({block.kind}, N = {abbreviated(block.n, 30)})"
                return Verification(n, f"{where} fails the condition: {plain(last.statement)}.", tuple(checked))
    return Verification(n, None, tuple(checked))
