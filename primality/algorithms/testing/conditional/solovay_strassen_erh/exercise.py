from primality.algorithms.testing.conditional.erh.exercise import up_to_the_bound
from primality.algorithms.testing.conditional.solovay_strassen_erh import ALGORITHM
from primality.algorithms.testing.probable.solovay_strassen import exercise as euler

RECIPES = {ALGORITHM.id: up_to_the_bound(euler.lines, euler.reason, "a^{(n−1)/2}", size=6)}
