"""The units in a ring, and the way that the powers of a base take among them."""

from itertools import pairwise
from math import gcd

from primality.core.markup import number
from primality.reports.canvas import WIDTH, Canvas, on_circle, towards
from primality.reports.shapes import Diagram

DRAWN_BELOW = 600
MOST_PLACES = 102
_CENTRE = (WIDTH / 2, 166.0)
_RADIUS = 138


def ring_of_powers(n: int, a: int | None, exponent: int, all_numbers: bool = False) -> Diagram | None:
    """The powers of a, as far as that exponent. The ring holds the units, or else all of 1, …, n − 1."""
    if not 2 < n < DRAWN_BELOW or (a is not None and gcd(a, n) > 1):
        return None
    ring = [x for x in range(1, n) if all_numbers or gcd(x, n) == 1]
    if len(ring) > MOST_PLACES:
        return None
    kind = "numbers" if all_numbers else "units"
    walk = [] if a is None else [pow(a, k, n) for k in range(exponent + 1)]
    turns = {x: i / len(ring) for i, x in enumerate(ring)}
    places = {x: on_circle(_CENTRE, _RADIUS, turn) for x, turn in turns.items()}
    moves = [(places[x], places[y]) for x, y in dict.fromkeys(pairwise(walk)) if x != y]
    canvas = Canvas(372)
    canvas.circle(_CENTRE, _RADIUS, "faint")
    canvas.dots(places.values(), "plain", 3.5)
    canvas.lines(moves, "accent", 1.5 if len(moves) < 24 else 0.7)
    for start, end in moves:
        canvas.head(start, towards(end, start, 3), "accent", 9 if len(moves) < 24 else 6)
    canvas.dots((places[x] for x in dict.fromkeys(walk)), "accent", 7)
    for x, turn in turns.items():
        if len(ring) <= 36:
            canvas.text(on_circle(_CENTRE, _RADIUS + 16, turn), str(x), "accent" if x in walk else "plain", 12)
        else:  # along the spokes, and never upside down
            size, angle = min(11, 980 / len(ring)), turn - (0.25 if turn < 0.5 else 0.75)
            at = on_circle(_CENTRE, _RADIUS + 8, turn)
            canvas.text(at, str(x), "accent" if x in walk else "plain", size, "start" if turn < 0.5 else "end", angle)
    words = f"The ring has {len(ring)} {kind}."
    if a is not None and exponent:
        visited = len(set(walk))
        share = f"all {visited}" if visited == len(ring) else f"{visited} of the {len(ring)}"
        ends = f"{a % n}^{{{exponent}}} ≡ {walk[-1]} (mod {n})."
        canvas.circle(places[walk[-1]], 6.5, "fresh", 2.5)
        canvas.text((WIDTH / 2, 343), ends, size=13)
        canvas.text((WIDTH / 2, 361), f"The powers so far visit {share} {kind}.", size=13)
        words = f"{ends} The powers so far visit {share} {kind}: {', '.join(map(number, dict.fromkeys(walk)))}."
    return canvas.diagram(
        f"The {kind} modulo {n}" if a is None else f"The powers of {a % n} modulo {n}",
        "Starting from 1 at the top, each arrow multiplies by the base, "
        f"and only a generator visits all the {kind} before it is back at 1.",
        words,
    )
