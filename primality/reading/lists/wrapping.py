"""A special format: whether lines or blocks of digits are a list, or long numbers cut to fit a page."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from primality.arithmetic.probable import has_small_factor, is_probable_prime
from primality.core.digits import MAX_DIGITS
from primality.reading.lists.model import Line, Reading, Row, Settings, grid_of

_SHORTEST_LINE = 16
_PAGE_WIDTHS = range(40, 201)
_BLOCKS = range(3, 11)
_RAGGED = 3
"""Lines that were set in type, or numbers of one size, differ by up to so many digits."""


def _looks_chosen(pieces: list[str], even: bool) -> bool:
    """Whether the pieces show an order that the pieces of one number have less than once in a thousand times."""
    if any(piece[0] == "0" for piece in pieces[1:]) and pieces[0][0] != "0":
        return False
    if len(pieces) > 10 and all(piece[-1] in "13579" for piece in pieces):
        return True
    if len(pieces) > 6 and all((len(a), a) < (len(b), b) for a, b in pairwise(pieces)):
        return True
    first = [int(piece) for piece in pieces[:6] if len(piece) <= 320]
    return bool(first) and (all(map(is_probable_prime, first)) or (even and not any(map(has_small_factor, first))))


def _looks_wrapped(lines: list[str]) -> bool:
    if any(" " in line for line in lines):
        pieces = " ".join(lines).split()
        sizes = {len(piece) for piece in pieces[1:-1]}
        if len(pieces) < 5 or len(sizes) > 1 or max(map(len, pieces)) not in sizes.intersection(_BLOCKS):
            return False
        if not sizes & {3, 5, 8, 10} and len(pieces[0]) == len(pieces[-1]) in sizes:
            return False  # blocks of another size show themselves only by a short one at an end
        if 3 in sizes:
            whole_lines = [line.replace(" ", "") for line in lines]
            if len(lines) == 1 or lines[0].count(" ") < 5 or _looks_chosen(whole_lines, False):
                return False
        return not _looks_chosen(pieces, False)
    widths = [len(line) for line in lines]
    width = max(widths)
    full = widths[1:-1] if len(lines) > 2 else widths[:1]  # a label may have shortened the first line
    if len(lines) < 2 or width < _SHORTEST_LINE or min(full) < width - _RAGGED or widths[0] < width - 12:
        return False
    ends_short = len(lines) > 2 and widths[-1] < width - _RAGGED
    is_even = min(full) == width
    # Narrow lines were not set in type, so only even ones can have been cut from one number.
    is_cut = (is_even or ends_short) if width in _PAGE_WIDTHS else (is_even and ends_short)
    return (is_cut or any(line[0] == "0" for line in lines[1:])) and not _looks_chosen(lines, min(widths) == width)


def _runs(body: list[Line]) -> list[list[Line]]:
    """A number ends at a short line or an empty one, unless the whole text is double-spaced."""
    width = max(len(line) for _, line in body)
    step = min((b - a for (a, _), (b, _) in pairwise(body)), default=1)
    runs = [[body[0]]]
    for (previous, text), line in pairwise(body):
        short = len(text) < width - (_RAGGED if len(runs[-1]) > 1 else 12)
        if short or line[0] - previous > step:
            runs.append([])
        runs[-1].append(line)
    return runs


def with_joined(above: Sequence[Line], lines: list[Line], readings: list[Reading], given: Settings) -> list[Reading]:
    """With the reading in which lines are joined, where it fits."""
    asked = given.get("lines") == "joined"
    if not asked and ({"column", "lines"} & {*given} or all(len(line) < _SHORTEST_LINE for _, line in lines)):
        return readings
    body = [(i, line if line.isdigit() else re.sub(r"[^\S\t]+", " ", line.strip())) for i, line in lines]
    body[-1] = (body[-1][0], body[-1][1].removesuffix("."))
    digits = [(number, line) for number, line in body if line.replace(" ", "").isdigit()]
    if 2 * len(digits) <= len(body):
        return readings
    runs = _runs(digits)
    long = [[line for _, line in run] for run in runs if len(run) > 1 or " " in run[0][1]]
    # One long number and a short one after it prove nothing among many other numbers.
    telling = [run for run in long if len(long) == len(runs) or len(run) > 2]
    is_too_long = any(sum(map(len, run)) > 2 * MAX_DIGITS for run in long)
    is_rare = 2 * sum(map(len, telling)) < len(digits)
    if not asked and (is_too_long or is_rare or 2 * sum(map(_looks_wrapped, telling[:20])) <= min(len(long), 20)):
        return readings
    separate = [replace(each, settings={**each.settings, "lines": "separate"}) for each in readings if not asked]
    joined = [Row(run[0][0], ["".join(line for _, line in run).replace(" ", "")]) for run in runs]
    rest = [Row(number, [line]) for number, line in set(body) - set(digits)]
    what = f"one number of {len(joined[0].cells[0]):,} digits" if len(joined) == 1 else f"{len(joined):,} numbers"
    grid = grid_of([*joined, *rest], above, f"The digits were joined into {what}.")
    return [*separate, Reading(grid, f"Joined into {what}", {"lines": "joined"})]
