from primality.algorithms.testing.general.apr_cl.jacobi_sum.report import JacobiSumReport
from primality.algorithms.testing.general.apr_cl.jacobi_sum.theorem import jacobi_root
from primality.algorithms.workings.entry import Calculation

JACOBI_SUM = Calculation(id="jacobi-sum", name="A Jacobi sum", run=jacobi_root, report=JacobiSumReport)
