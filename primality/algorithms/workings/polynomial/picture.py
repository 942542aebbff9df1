"""The coefficients of x + a as it is raised to the n-th power, a row of bars for each power on the way."""

from primality.algorithms.workings.polynomial.theorem import exponents_towards
from primality.arithmetic.polynomials import Polynomial, cyclic_product, dense
from primality.core.markup import plus
from primality.reports.canvas import WIDTH, Canvas
from primality.reports.shapes import Diagram

DRAWN_BELOW = 10**7
MOST_COEFFICIENTS = 512
_MOST_ROWS = 9
_ROW = 35
_LEFT, _RIGHT = 66, WIDTH - 34


def _powers(a: int, r: int, n: int, until: int) -> dict[int, Polynomial]:
    powers = {1: dense([[0, a], [1, 1]], r, n)}
    for e in exponents_towards(n)[1:]:
        if e <= until:
            f, g = (powers[e - 1], powers[1]) if e % 2 else (powers[e // 2], powers[e // 2])
            powers[e] = cyclic_product(f, g, n)
    return powers


def rising_powers(a: int, r: int, n: int, until: int) -> Diagram | None:
    """Modulo (n, x^r − 1), as far as the exponent `until`."""
    if n >= DRAWN_BELOW or not 2 <= r <= MOST_COEFFICIENTS:
        return None
    rows = list(_powers(a, r, n, until).items())[-_MOST_ROWS:]
    foot = 20 + _ROW * min(_MOST_ROWS, len(exponents_towards(n)))
    canvas, column = Canvas(foot + 22), (_RIGHT - _LEFT) / r
    canvas.text((_LEFT - 8, 8), "Exponent", "plain", 11, "end")
    canvas.text((WIDTH - 2, 8), "Terms", "plain", 11, "end")
    for i, (e, f) in enumerate(rows, 1):
        y, latest, terms = 18.0 + _ROW * i, e == until, sum(map(bool, f))
        width = max(0.76 * column, 2.5 if terms < 10 else column * (column < 2))
        bars = [((_LEFT + column * (k + 0.5), y), width, 4 + (_ROW - 12) * c / n) for k, c in enumerate(f) if c]
        canvas.lines([((_LEFT, y), (_RIGHT, y))], "faint")
        canvas.bars(bars, "accent" if latest else "plain")
        canvas.text((_LEFT - 8, y - 8), str(e), "accent" if latest else "text", anchor="end")
        canvas.text((WIDTH - 2, y - 8), str(terms), "accent" if latest else "text", anchor="end")
    for x, text in ((_LEFT + column / 2, "x^{0}"), (_RIGHT - column / 2, f"x^{{{r - 1}}}")):
        canvas.text((x, foot + 12), text, "plain")
    counts = ", ".join(f"{sum(map(bool, f))} at the exponent {e}" for e, f in rows)
    return canvas.diagram(
        f"The powers of x {plus(a)} modulo ({n}, x^{{{r}}}\N{NBSP}−\N{NBSP}1)",
        "Each row is one power, with a bar for each coefficient that is not 0, "
        "and for a prime n only two bars are left at the exponent n.",
        f"The number of coefficients that are not 0 is {counts}.",
    )
