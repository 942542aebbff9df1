"""How many random bases it takes to expose a random composite."""

from itertools import pairwise
from random import Random

from primality.arithmetic.probable import is_probable_prime
from primality.core.generators import TICK, Progress, Work
from primality.experiments.experiment import Row, whole, yielding
from primality.experiments.liars.rows import fools_euler, fools_strong
from primality.running.problem import fresh_seed


class RoundsNeeded(Row):
    """Of the composites drawn from [low, high), how many a test exposed in the first round, and so on."""

    low: int
    high: int
    algorithm: str
    one: int
    two: int
    three: int
    more: int
    seed: int


@yielding(RoundsNeeded)
def rounds_needed(digits: int = 7, samples: int = 2000, seed: int | None = None) -> Work[None]:
    """Draw odd composites from three ranges a decade, from 10 to 10^digits, and count rounds until a witness."""
    digits, samples = whole("Digits", digits, 2, 30), whole("Samples", samples, 1, 10**6)
    seed = fresh_seed() if seed is None else whole("Seed", seed, 0)
    random = Random(seed)
    edges = [m * 10**k for k in range(1, digits) for m in (1, 2, 5)] + [10**digits]
    tests = {"solovay-strassen": fools_euler, "miller-rabin": fools_strong}
    for index, (low, high) in enumerate(pairwise(edges)):
        counts = {name: [0, 0, 0, 0] for name in tests}
        for _ in range(samples):
            while is_probable_prime(n := random.randrange(low + 1, high, 2)):
                pass
            for name, fools in tests.items():
                lies = 0
                while lies < 3 and fools(random.randrange(2, n - 1), n):
                    lies += 1
                counts[name][lies] += 1
            yield TICK
        for name, (one, two, three, more) in counts.items():
            yield RoundsNeeded(low, high, name, one, two, three, more, seed)
        yield Progress((index + 1) / (len(edges) - 1))
