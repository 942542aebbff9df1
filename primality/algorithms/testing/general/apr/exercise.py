from primality.algorithms.testing.general.apr import ALGORITHM
from primality.algorithms.testing.general.cyclotomy.exercise import RECIPE

RECIPES = {ALGORITHM.id: RECIPE}
