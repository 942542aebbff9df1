from primality.algorithms.testing.conditional.erh.exercise import up_to_the_bound
from primality.algorithms.testing.conditional.miller import ALGORITHM
from primality.algorithms.testing.probable.miller_rabin import exercise as strong

RECIPES = {ALGORITHM.id: up_to_the_bound(strong.lines, strong.reason, "a^{d}", size=8)}
