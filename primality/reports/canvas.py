"""Draws a diagram out of paths and words. One unit is about one pixel on a phone."""

from collections.abc import Iterable
from math import cos, hypot, sin, tau
from typing import Literal, TypeAlias

from primality.reports.shapes import Diagram, Ink, Lettering, Outline

Point: TypeAlias = tuple[float, float]
WIDTH = 360
DIGIT = 0.64
"""How wide a character is, as a share of its size."""


def on_circle(centre: Point, radius: float, turn: float) -> Point:
    """Clockwise from the top, where a whole turn is 1."""
    return centre[0] + radius * sin(tau * turn), centre[1] - radius * cos(tau * turn)


def towards(start: Point, end: Point, distance: float) -> Point:
    share = distance / (hypot(end[0] - start[0], end[1] - start[1]) or 1)
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def badge_width(text: str, size: float = 12) -> float:
    return max(size + 6, DIGIT * size * len(text) + 8)


def _at(point: Point) -> str:
    return f"{round(point[0], 1):g} {round(point[1], 1):g}"


class Canvas:
    """What is drawn later covers what was drawn earlier."""

    def __init__(self, height: float) -> None:
        self.height = height
        self._parts: list[Outline | Lettering] = []

    def _path(self, path: str, ink: Ink, width: float, fill: Literal["none", "wash", "ink"] = "none") -> None:
        if path:
            self._parts.append({"path": path, "ink": ink, "width": width, "fill": fill})

    def lines(self, ends: Iterable[tuple[Point, Point]], ink: Ink, width: float = 1) -> None:
        self._path("".join(f"M{_at(start)}L{_at(end)}" for start, end in ends), ink, width)

    def dots(self, points: Iterable[Point], ink: Ink, size: float) -> None:
        self._path("".join(f"M{_at(point)}h0" for point in points), ink, size)

    def circle(self, centre: Point, radius: float, ink: Ink, width: float = 1) -> None:
        half = f"a{radius:.1f} {radius:.1f} 0 1 0"
        self._path(
            f"M{_at((centre[0] - radius, centre[1]))}{half} {2 * radius:.1f} 0{half} {-2 * radius:.1f} 0", ink, width
        )

    def bars(self, boxes: Iterable[tuple[Point, float, float]], ink: Ink) -> None:
        """Each is given by the middle of its foot, its width and its height."""
        path = "".join(f"M{_at((x - w / 2, y))}v{-h:.1f}h{w:.2f}v{h:.1f}z" for (x, y), w, h in boxes)
        self._path(path, ink, 0, "ink")

    def head(self, start: Point, tip: Point, ink: Ink, size: float = 7) -> None:
        """The head of an arrow that comes from `start`."""
        x, y = towards(tip, start, size)
        across, down = 0.42 * (tip[1] - y), 0.42 * (x - tip[0])
        self._path(f"M{_at(tip)}L{_at((x + across, y + down))}L{_at((x - across, y - down))}z", ink, 0, "ink")

    def arrow(self, start: Point, end: Point, ink: Ink, gap: float, width: float = 2) -> None:
        """It stops `gap` short of its end, where something else is drawn."""
        if start != end:
            self.lines([(start, towards(end, start, gap + 4))], ink, width)
            self.head(start, towards(end, start, gap), ink, 5 + 1.5 * width)

    def text(
        self,
        at: Point,
        text: str,
        ink: Ink = "text",
        size: float = 12,
        anchor: Literal["start", "middle", "end"] = "middle",
        turn: float = 0,
    ) -> None:
        x, y = round(at[0], 1), round(at[1], 1)
        self._parts.append(
            {"text": text, "x": x, "y": y, "ink": ink, "size": size, "anchor": anchor, "angle": round(360 * turn, 1)}
        )

    def badge(self, at: Point, text: str, ink: Ink, size: float = 12, solid: bool = False) -> None:
        """Text in a box with round ends. It is kept inside the picture."""
        width, radius = badge_width(text, size), size / 2 + 3
        x, y = min(max(at[0], width / 2 + 1), WIDTH - width / 2 - 1), at[1]
        side, bend = width - 2 * radius, f"a{radius:g} {radius:g} 0 0 1 0"
        path = f"M{_at((x - side / 2, y - radius))}h{side:.1f}{bend} {2 * radius:g}h{-side:.1f}{bend} {-2 * radius:g}z"
        self._path(path, ink, 1.2, "ink" if solid else "wash")
        self.text((x, y), text, "paper" if solid else "text", size)

    def diagram(self, title: str, reading: str, words: str) -> Diagram:
        return {
            "type": "diagram",
            "title": title,
            "reading": reading,
            "words": words,
            "width": WIDTH,
            "height": round(self.height),
            "parts": self._parts,
        }
