from math import exp, log, sqrt

from primality.algorithms.entry import Example
from primality.algorithms.factoring.methods.ecm.pace import gauge
from primality.algorithms.factoring.methods.ecm.reading import check_point, read_curve, read_point
from primality.algorithms.factoring.methods.ecm.report import CurvesReport
from primality.algorithms.factoring.methods.ecm.theorem import ecm
from primality.algorithms.factoring.methods.entry import named_method
from primality.core.gauges import gauged
from primality.reading.options import Option


def _seconds(n: int) -> float:
    size = min(log(n + 16) / 2, 1000)
    return 2e-8 * exp(sqrt(2 * size * log(size)))


METHOD = named_method(
    "ecm",
    gauged(ecm, gauge),
    CurvesReport,
    name="Lenstra's elliptic curves",
    options=(
        Option(
            "curve",
            "Curve",
            "Such as y^2 = x^3+5x-5. Left out, one curve after another is tried.",
            "text",
            reader=read_curve,
        ),
        Option("point", "Point", "The point P on the curve.", "text", "(1, 1)", reader=read_point),
        Option("bound", "Bound", "The last k for which k!P is worked out. Left out, it is chosen for you.", least=2),
    ),
    check_options=check_point,
    explanation="Two points on an elliptic curve can be added: draw the line through them, and reflect the third "
    "point where it meets the curve. Work out 2!P, 3!P, 4!P and so on, modulo n. Each slope needs a division. "
    "Sooner or later a divisor has no inverse, because it shares a factor with n. That failure is the success. "
    "If one curve takes too long, another gives a fresh chance.",
    formula=r"y^2 = x^3 + ax + b, \quad s = \frac{y_2 - y_1}{x_2 - x_1} \bmod n",
    applies_to="a number with a factor of up to about 25 digits",
    cost="it grows with the factor that is found, and hardly with n",
    seconds=_seconds,
    examples=(
        Example("1363, by hand", "factor(1363)", {"curve": "y^2 = x^3+x-1"}),
        Example("455839", "factor(455839)", {"curve": "y^2 = x^3+5x-5", "point": "(1, 1)"}),
        Example("Curve after curve", "factor(2^67-1)"),
    ),
)
