"""Big arithmetic in a student's program: under Check, beside under Run."""

import re
from functools import partial

from build_scripts.bench.comparing import compare
from build_scripts.bench.native import Measurement, Peer
from build_scripts.bench.page import Visitor

_PROGRAM = """import time
def gcd(a, b):
    if (a, b) == (12, 0):
        n, began = 10**300 + 331, time.perf_counter()
        right = all(pow(a, n - 1, n) == 1 for a in range(2, 22))
        x = 3
        for _ in range(20000):
            x = x * x % n
        print("took", time.perf_counter() - began, right)
    return gcd(b, a % b) if b else a
if __name__ == "__main__":
    gcd(12, 0)
"""


def _pressing(visitor: Visitor, button: str) -> Measurement:
    page = visitor.page
    page.wait_for_timeout(2000)  # the next Python is starting
    page.get_by_role("button", name=button, exact=True).click()
    page.get_by_role("button", name="Stop").wait_for(state="detached")
    seconds, right = re.findall(r"took (\S+) (\w+)", page.get_by_role("group", name="Output").inner_text())[0]
    return float(seconds), right == "True"


def measure_checking(visitor: Visitor) -> None:
    visitor.page.evaluate("location.hash = 'view=code&task=gcd'")
    visitor.page.get_by_role("textbox", name="Your Python").fill(_PROGRAM)
    check, run = (Peer(name, partial(_pressing, visitor, name)) for name in ("Check", "Run"))
    compare("Check, on powers and squares of 300 digits", check, [run], 1.5)
