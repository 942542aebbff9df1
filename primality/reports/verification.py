"""The report of a verification: each step, with every condition that was checked."""

from primality.certificates.verifier import CheckedBlock, Verification
from primality.core.digits import abbreviated
from primality.core.generators import TICK, Quiet
from primality.core.markup import counted, number, subject
from primality.reports.blocks import Block, Cell, facts, section, table, verdict_cell

_NAMES = {"factors": "Q_{i}", "bases": "A_{i}", "ps": "P_{i}"}


def verification_sentence(verification: Verification) -> str:
    if not verification.valid:
        return f"The certificate is rejected. {verification.reason}"
    steps = counted(len(verification._checked), "step")
    return f"{subject(verification.n)} is prime: the certificate is valid, with {steps} checked."


def _step(index: int, checked: CheckedBlock, open: bool) -> Quiet[Block]:
    values: list[tuple[str, Cell]] = []
    for name, value in vars(checked.block).items():
        shown = []
        for item in value if name in _NAMES else [value]:
            shown.append("to be found" if item is None else number(item))
            yield TICK
        values.append((_NAMES.get(name, "D" if name == "discriminant" else name.upper()), ", ".join(shown)))
    rows: list[list[Cell]] = [[c.statement, verdict_cell(c.holds, "holds", "fails")] for c in checked.conditions]
    holds = checked.conditions[-1].holds
    title = (
        f"Step {index} {'holds' if holds else 'fails'}: {checked.block.kind}, N = {abbreviated(checked.block.n, 30)}"
    )
    return section(
        title,
        facts(*values),
        table("Conditions", ["Condition", "Result"], rows, shown=40),
        open=open or not holds,
    )


def verification_report(verification: Verification) -> Quiet[list[Block]]:
    blocks = [facts(("The number that it is about", verification.n))]
    for i, checked in enumerate(verification._checked, 1):
        blocks.append((yield from _step(i, checked, i == 1 and verification.valid)))
    return blocks
