from primality.algorithms.entry import Example
from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.primitive_root.report import PrimitiveRootReport
from primality.algorithms.workings.primitive_root.theorem import primitive_root
from primality.reading.operations import modulus

PRIMITIVE_ROOT = Calculation(
    id="primroot",
    name="The least primitive root",
    run=primitive_root,
    report=PrimitiveRootReport,
    check=modulus,
    explanation="A unit modulo n is a number that shares no factor with n, and φ(n) counts the units. A primitive "
    "root is a unit whose powers give all the units. To check a candidate g, raise it to φ(n)/q for each prime q that "
    "divides φ(n). It is a primitive root exactly when none of these powers is 1. For a small n, the working ends "
    "with a table of every unit's order.",
    formula=r"g^{\varphi(n)/q} \not\equiv 1 \pmod n \quad \text{for each prime } q \mid \varphi(n)",
    applies_to="any n above 0 that can be factored, as can φ(n)",
    cost="factoring n and φ(n), and then a few powers",
    examples=(Example("Modulo 41", "primroot(41)"), Example("When there is none", "primroot(15)")),
)
