"""The tree of the squarings that lead into 1, and a base's chain on it or beside it."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import count, pairwise
from math import gcd

from primality.arithmetic.integers import split_power, totient
from primality.core.markup import counted, number
from primality.reports.canvas import WIDTH, Canvas, Point, badge_width
from primality.reports.shapes import Diagram, Ink

DRAWN_BELOW = 10**6
MOST_NUMBERS = 128
MOST_SQUARINGS = 7
_SMALL_TYPE = 10.5


@lru_cache(maxsize=4)
def levels(n: int) -> list[list[int]]:
    """The numbers that need 0, 1, 2, … squarings to become 1. There are none if they are too many to draw.

    >>> levels(13)
    [[1], [12], [5, 8]]
    """
    twos, odd = split_power(totient(n))
    if 2**twos > MOST_NUMBERS:
        return []
    tree, candidates = {1}, (pow(y, odd, n) for y in count(2) if gcd(y, n) == 1)
    while len(tree) < 2**twos:
        g = next(candidates)
        for _ in range(twos):
            tree |= {x * g % n for x in tree}
            g = g * g % n
    squares = {x * x % n for x in tree}
    roots = sorted(x for x in tree if 1 < x < n - 1 and x * x % n == 1)
    bare, branching = [x for x in roots if x not in squares], [x for x in roots if x in squares]
    half = (len(bare) - 1) // 2
    found = [[1], [n - 1, *bare[:half], *branching, *bare[half:]]]  # the branches grow from the middle
    while above := [x for below in found[-1] for x in sorted(tree) if x * x % n == below]:
        found.append(above)
    return found


def _places(level: list[int], n: int, chain: Sequence[int], y: float) -> tuple[dict[int, Point], set[int]]:
    """Where each number of a level stands, and those that there is room to write."""
    widths = {x: badge_width(_name(x, n), 12 if x in chain else _SMALL_TYPE) + 1 for x in level}
    named = set(level) if sum(widths.values()) <= WIDTH else {x for x in level if x in chain or x == n - 1}
    spare = (WIDTH - sum(widths[x] for x in named)) / len(level)
    places, left = {}, 0.0
    for x in level:
        room = spare + widths[x] * (x in named)
        places[x], left = (left + room / 2, y), left + room
    return places, named


def _name(x: int, n: int) -> str:
    return number(-1 if x == n - 1 else x)


def _branch(x: int, n: int) -> Ink:
    while x * x % n != 1:
        x = x * x % n
    return "good" if x in (1, n - 1) else "bad"


def _words(n: int, roots: list[int], base: int | None, chain: Sequence[int], where: str) -> str:
    others = ", ".join(map(number, roots[1:]))
    tree = f"Besides −1, {counted(len(roots) - 1, 'other number')} square to 1: {others}." if others else ""
    tree = tree or "The only branch into 1 comes through −1."
    if base is None:
        return tree
    return f"{tree} The chain of the base {number(base)} is {', '.join(_name(x, n) for x in chain)}. It {where}."


def squaring_tree(n: int, s: int, base: int | None, chain: Sequence[int]) -> Diagram | None:
    if n >= DRAWN_BELOW or s > MOST_SQUARINGS or not (tree := levels(n)):
        return None
    rise = min(64, 250 // (len(tree) - 1))
    on_tree = not chain or any(chain[0] in level for level in tree)
    top = 40 if on_tree else 76
    canvas = Canvas(top + rise * (len(tree) - 1) + 14)
    places: dict[int, Point] = {}
    named: set[int] = set()
    for depth, level in enumerate(reversed(tree)):
        row, written = _places(level, n, chain, top + rise * depth)
        places, named = places | row, named | written
    for ink in ("good", "bad"):
        branch = [x for x in places if x > 1 and _branch(x, n) == ink]
        canvas.lines(((places[x], places[x * x % n]) for x in branch), ink, 0.8)
        canvas.dots((places[x] for x in branch if x not in named), ink, 4.5)
    ends_short = len(chain) == s and pow(chain[-1], 2, n) != 1
    where = (
        "never meets the tree" if not on_tree else "ends too high on the tree" if ends_short else "walks down the tree"
    )
    if base is not None:
        canvas.text((WIDTH / 2, 10), f"The chain of the base {number(base)} {where}", "accent", 13)
    room = min(70, WIDTH / s)
    beside = [(WIDTH / 2 + room * (i - (s - 1) / 2), 34.0) for i in range(len(chain))]
    route = [places[x] for x in chain] if on_tree else beside
    for (start, end), x in zip(pairwise(route), chain[1:], strict=True):
        canvas.arrow(start, end, "accent", 11 if on_tree else badge_width(_name(x, n)) / 2, 2.6 if on_tree else 1.5)
    for x in sorted(named - set(chain)):
        canvas.badge(places[x], _name(x, n), _branch(x, n), _SMALL_TYPE)
    for i, (place, x) in enumerate(zip(route, chain, strict=True), 1):
        canvas.badge(place, _name(x, n), "accent", solid=i == len(chain))
    return canvas.diagram(
        f"Squaring down to 1, modulo {n}",
        "Each line leads down from a number to its square, and modulo a prime every way into 1 comes through −1.",
        _words(n, tree[1], base, chain, where),
    )
