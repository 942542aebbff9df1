from primality.algorithms.testing.general.apr.gauss_sum.report import GaussReport
from primality.algorithms.testing.general.apr.gauss_sum.theorem import gauss_root
from primality.algorithms.workings.entry import Calculation

GAUSS_SUM = Calculation(id="gauss-sum", name="A Gauss sum", run=gauss_root, report=GaussReport)
