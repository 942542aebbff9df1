"""The walk as a tail and a loop: once modulo n, and once modulo the prime that the method will find."""

from dataclasses import dataclass
from functools import lru_cache
from math import acos, tau

from primality.algorithms.factoring.methods.polynomial import Polynomial
from primality.arithmetic.integers import small_factors
from primality.core.markup import counted
from primality.reports.canvas import WIDTH, Canvas, Point, badge_width, on_circle, towards
from primality.reports.shapes import Diagram

DRAWN_BELOW = 10**7
LONGEST_WALK = 5000
_TYPE = 10.5
_FOOT = 318


@dataclass(frozen=True)
class Walk:
    modulus: int
    values: list[int]
    """Until the first that comes again."""
    tail: int

    @property
    def loop(self) -> int:
        return len(self.values) - self.tail

    @property
    def meeting(self) -> int:
        """The first round in which x and y agree."""
        return self.loop * max(1, -(-self.tail // self.loop))

    def place(self, moves: int) -> int:
        return moves if moves < self.tail else self.tail + (moves - self.tail) % self.loop


@lru_cache(maxsize=16)
def walk(modulus: int, start: int, polynomial: Polynomial) -> Walk | None:
    """None if it is too long to draw."""
    f, x = polynomial.modulo(modulus), start % modulus
    seen: dict[int, int] = {}
    while x not in seen and len(seen) < LONGEST_WALK:
        seen[x], x = len(seen), f(x)
    return Walk(modulus, list(seen), seen[x]) if x in seen else None


def _draw(canvas: Canvas, way: Walk, left: float, width: float, rounds: int, heading: str) -> float:
    """The tail joins the loop from below, at its left, which gives the letter ρ. The result is the lowest place."""
    badge = badge_width(str(max(way.values)), _TYPE)
    radius = min(width / 2 - badge / 2 - 3, max(46, (way.loop + 1) * (badge + 10) / tau))
    centre = (left + width / 2, 62 + radius)
    drop = min(42, (_FOOT - centre[1]) / max(1, way.tail))
    places = [(centre[0] - radius, centre[1] + drop * (way.tail - i)) for i in range(way.tail)]
    turn = 1 / way.loop
    if way.tail and way.loop > 1:  # the loop's last number must keep clear of the tail
        narrower = min(turn, (1 - acos(1 - min(1, (badge + 3) / radius)) / tau) / (way.loop - 1))
        turn = narrower if tau * radius * narrower > badge else turn
    places += [on_circle(centre, radius, i * turn - 0.25) for i in range(way.loop)]
    canvas.text((centre[0], 9), heading, size=13)
    canvas.text((centre[0], 26), f"a tail of {way.tail:,} and a loop of {way.loop:,}", "plain", 11)
    canvas.circle(centre, radius, "plain", 1.2)
    canvas.lines([(places[0], places[way.tail])], "plain", 1.2)
    top = (0.5 + way.loop // 4) * turn - 0.25
    canvas.head(on_circle(centre, radius, top - 0.01), on_circle(centre, radius, top + 4 / (tau * radius)), "plain", 8)
    apart = tau * radius * turn
    for indices, gap, needed in ((range(way.tail), drop, 24), (range(way.tail, len(places)), apart, badge + 1)):
        if gap >= needed:
            for i in indices:
                canvas.badge(places[i], str(way.values[i]), "plain", _TYPE)
        elif gap >= 4:
            canvas.dots((places[i] for i in indices), "plain", min(5, gap * 0.7))
    x, y = way.place(rounds), way.place(2 * rounds)
    if x == y:
        _mark(canvas, way, x, places[x], centre, "x = y")
    else:
        _mark(canvas, way, x, places[x], centre, "x")
        _mark(canvas, way, y, places[y], centre, "y")
    return max(places[0][1], centre[1] + radius)


def _mark(canvas: Canvas, way: Walk, index: int, at: Point, centre: Point, name: str) -> None:
    value = str(way.values[index])
    reach = badge_width(value) / 2 + 4 + 3.5 * len(name)
    beside = (at[0] + reach, at[1]) if index < way.tail else towards(at, centre, reach)
    canvas.badge(at, value, "violet" if name == "y" else "accent", solid=True)
    canvas.text(beside, name, "violet" if name == "y" else "accent", 14)


def _words(way: Walk, rounds: int) -> str:
    x, y = way.values[way.place(rounds)], way.values[way.place(2 * rounds)]
    where = f"x and y are both at {x}" if x == y else f"x is at {x} and y at {y}"
    return (
        f"Modulo {way.modulus}, a tail of {counted(way.tail, 'number')} leads to a loop of {way.loop:,}, and {where}."
    )


def two_rhos(n: int, start: int, polynomial: Polynomial, rounds: int) -> Diagram | None:
    if n >= DRAWN_BELOW or not (whole := walk(n, start, polynomial)):
        return None
    by_prime = (way for p in small_factors(n) if (way := walk(p, start, polynomial)))
    hidden = min(by_prime, key=lambda way: way.meeting)
    canvas = Canvas(0)
    left = _draw(canvas, whole, 0, 204, rounds, f"Modulo n = {n}")
    right = _draw(canvas, hidden, 208, WIDTH - 208, rounds, f"Modulo its factor {hidden.modulus}")
    canvas.height = max(left, right) + 14
    return canvas.diagram(
        f"The walk modulo {n} and modulo {hidden.modulus}",
        "The walk runs up the tail and clockwise round the loop, "
        "and the gcd finds the hidden prime when x and y meet modulo that prime.",
        f"{_words(whole, rounds)} {_words(hidden, rounds)}",
    )
