"""The picture of an elliptic curve modulo a small prime, with some multiples of a point on it."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import TypeAlias

from primality.reports.canvas import Canvas, Point, badge_width
from primality.reports.shapes import Diagram

Affine: TypeAlias = tuple[int, int]
DRAWN_BELOW = 20_000
_LEFT, _TOP, _SIDE = 46, 44, 296
_NAMED = 5


@lru_cache(maxsize=2)
def points_on(a: int, b: int, p: int) -> list[Affine]:
    """All but O.

    >>> points_on(1, 1, 3)
    [(0, 1), (0, 2), (1, 0)]
    """
    roots: dict[int, list[int]] = {}
    for y in range(p):
        roots.setdefault(y * y % p, []).append(y)
    return [(x, y) for x in range(p) for y in roots.get((x**3 + a * x + b) % p, ())]


def _free_place(x: float, y: float, width: float, taken: list[tuple[float, float, float]]) -> Point:
    """For a point's name: next to the point, and if possible not over anything that is taken."""
    side = width / 2 + 11
    around = [(x, y - 18), (x + side, y), (x - side, y), (x, y + 18), (x + side, y - 18), (x + side, y + 18)]
    inside = [at for at in around if _TOP < at[1] < _TOP + _SIDE + 4 and at[0] - width / 2 > _LEFT - 8]
    free = (at for at in inside if all(abs(at[0] - u) >= (width + w) / 2 or abs(at[1] - v) >= 17 for u, v, w in taken))
    return next(free, (x, y - 18))


def curve_picture(title: str, a: int, b: int, p: int, route: Sequence[tuple[str, Affine | None]]) -> Diagram:
    """`route` has the name and the place of each multiple so far, from the point itself on. None is O."""

    def place(point: Affine | None) -> Point:
        if point is None:
            return _LEFT + _SIDE / 2, 14
        return _LEFT + _SIDE * point[0] / (p - 1), _TOP + _SIDE - _SIDE * point[1] / (p - 1)

    points, canvas = points_on(a, b, p), Canvas(_TOP + _SIDE + 28)
    left, right, top, foot = _LEFT - 6, _LEFT + _SIDE + 6, _TOP - 6, _TOP + _SIDE + 6
    canvas.lines(pairwise([(left, top), (right, top), (right, foot), (left, foot), (left, top)]), "faint")
    for x, text in ((_LEFT, "0"), (_LEFT + _SIDE / 2, "x"), (_LEFT + _SIDE, str(p - 1))):
        canvas.text((x, foot + 12), text, "plain", 11)
    for y, text in ((_TOP + _SIDE, "0"), (_TOP + _SIDE / 2, "y"), (_TOP, str(p - 1))):
        canvas.text((left - 4, y), text, "plain", 11, "end")
    canvas.dots(map(place, points), "plain", max(0.8, min(6, 70 / len(points) ** 0.5)))
    canvas.badge(place(None), "O", "plain")
    canvas.text((place(None)[0] + 16, 14), "the point at infinity", "plain", 11, "start")
    canvas.dots((place(point) for _, point in route if point), "accent", 8)
    for (_, start), (_, end) in pairwise(route[-_NAMED:]):
        canvas.arrow(place(start), place(end), "accent", 5 if end else 10, 1.2)
    taken: list[tuple[float, float, float]] = [(*place(point), 8) for _, point in route[-_NAMED:]]
    for name, point in dict([*route[: -_NAMED - 1 : -1], route[0]]).items():
        (x, y), text = place(point), name if point else f"{name} = O"
        width = badge_width(text)
        at = _free_place(x, y, width, taken) if point else (x + 12 - width / 2, y)
        taken.append((*at, width))
        canvas.badge(at, text, "accent", 11, solid=name == route[-1][0])
    name, point = route[-1]
    latest_is = f"{name} is at ({point[0]}, {point[1]})" if point else f"{name} is O, the point at infinity"
    return canvas.diagram(
        title,
        "Each grey dot is a point of the curve, and the arrows lead from each multiple that is worked out to the next.",
        f"The curve has {len(points) + 1:,} points, counting O. The multiple {latest_is}.",
    )
