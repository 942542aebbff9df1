from primality.algorithms.testing.classical.lucas import ALGORITHM
from primality.algorithms.testing.classical.n_minus_one.exercise import by_factoring

RECIPES = {ALGORITHM.id: by_factoring(size=7)}
