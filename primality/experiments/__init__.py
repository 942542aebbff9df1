"""Experiments with primality tests. Each function returns an iterator of rows, computed on demand.

>>> [row.n for row in carmichael_numbers(1, 2000)]
[561, 1105, 1729]
"""

from primality.experiments.finding import next_prime, previous_prime, primes_between, random_prime
from primality.experiments.identity import aks_identity
from primality.experiments.liars import liar_counts, rounds_needed, witness_map
from primality.experiments.lists import run_list
from primality.experiments.pseudoprime_lists import (
    carmichael_numbers,
    chernick_numbers,
    least_witnesses,
    pseudoprimes,
)
from primality.experiments.timing import growth, race

__all__ = [
    "aks_identity",
    "carmichael_numbers",
    "chernick_numbers",
    "growth",
    "least_witnesses",
    "liar_counts",
    "next_prime",
    "previous_prime",
    "primes_between",
    "pseudoprimes",
    "race",
    "random_prime",
    "rounds_needed",
    "run_list",
    "witness_map",
]
