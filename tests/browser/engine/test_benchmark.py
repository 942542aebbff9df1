"""The benchmark runs. Its quick parts take one turn each, and no time is judged."""

import re
import subprocess
import sys

from build_scripts.environment import ROOT

SCRIPT = """
import sys
from build_scripts import bench
from build_scripts.bench import comparing, factoring, lists

comparing.MOST_TURNS, lists._COUNT = 1, 2000
factoring._ROWS, factoring._LONGEST, factoring._STOPS = (((18, 18), 1, 1),), 28, (0.1,)
bench.run(sys.argv[1:])
"""


def test_the_quick_parts_give_their_ratios():
    parts = ["aks-bernstein", "list", "factor", "command-proth", "start", "primepi"]
    done = subprocess.run([sys.executable, "-c", SCRIPT, *parts], cwd=ROOT, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    rows = [row for row in done.stdout.split("\n\n") if "median of" in row]
    assert len(rows) == 10 and all(re.search("target .*: (met|MISSED)|MISSING", row) for row in rows)
    assert sum("ratio" in row for row in rows) >= 4  # the others need peers that a machine may lack
