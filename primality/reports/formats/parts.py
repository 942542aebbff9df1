"""What the writers have in common."""

from collections.abc import Iterator

from primality.reports.shapes import Grid, ShownCell

OUTCOMES = {
    "pass": "",
    "key": " (decides)",
    "fail": " (decides)",
    "muted": " (not reached)",
    "now": " (under way)",
    "later": "",
}


def text_of(cell: ShownCell) -> str:
    return cell if isinstance(cell, str) else cell["text"]


def decides(cell: ShownCell) -> bool:
    return isinstance(cell, dict) and cell.get("mark") in ("key", "fail")


def grid_rows(block: Grid) -> Iterator[list[tuple[int, str]]]:
    """Ten numbers to a row, as a textbook draws the sieve, each with its style. Empty places have none."""
    first, styles = block["first"], [block["legend"][int(key)][0] for key in block["cells"]]
    cells = [*((0, "") for _ in range((first - 1) % 10)), *enumerate(styles, first)]
    return (cells[i : i + 10] for i in range(0, len(cells), 10))


def grid_formula(number: int, style: str) -> str:
    """In TeX: a prime is bold, and a number that is crossed out has a bar, and below it the small prime that did so."""
    if style.startswith("crossed"):
        p = style.removeprefix("crossed-")
        return rf"$\overline{{{number}}}" + (f"_{{{p}}}$" if p.isdigit() else "$")
    return rf"$\mathbf{{{number}}}$" if style == "prime" else f"${number}$" if style else ""


GRID_KEY = "Primes are bold. A bar marks what is crossed out, and an index which small prime did that"
