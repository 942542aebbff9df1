"""Experiments with primality tests. Each function returns an iterator of rows, computed on demand.

Each has a folder, where `rows` computes it and `view` is its form and report in the laboratory.

>>> [row.n for row in carmichael_numbers(1, 2000)]
[561, 1105, 1729]
"""

from typing import TYPE_CHECKING

from primality.core.exports import load_on_demand

if TYPE_CHECKING:
    from primality.experiments.checking import counterexamples
    from primality.experiments.counting.rows import prime_counts
    from primality.experiments.finding.rows import next_prime, previous_prime, primes_between, random_prime
    from primality.experiments.identity.rows import aks_identity
    from primality.experiments.introspective.rows import aks_group, introspection
    from primality.experiments.liars.rows import liar_counts, witness_map
    from primality.experiments.lists import run_list
    from primality.experiments.modulus.rows import lcm_growth, least_r
    from primality.experiments.pseudoprime_lists.rows import carmichael_numbers, chernick_numbers, pseudoprimes
    from primality.experiments.rounds.rows import rounds_needed
    from primality.experiments.timing.rows import growth, race
    from primality.experiments.timing.slopes import growth_slopes
    from primality.experiments.witnesses.rows import least_witnesses

__all__ = [
    "aks_group",
    "aks_identity",
    "carmichael_numbers",
    "chernick_numbers",
    "counterexamples",
    "growth",
    "growth_slopes",
    "introspection",
    "lcm_growth",
    "least_r",
    "least_witnesses",
    "liar_counts",
    "next_prime",
    "previous_prime",
    "prime_counts",
    "primes_between",
    "pseudoprimes",
    "race",
    "random_prime",
    "rounds_needed",
    "run_list",
    "witness_map",
]

load_on_demand(
    globals(),
    __all__,
    [
        "checking",
        "counting.rows",
        "finding.rows",
        "identity.rows",
        "introspective.rows",
        "liars.rows",
        "lists",
        "modulus.rows",
        "pseudoprime_lists.rows",
        "rounds.rows",
        "timing.rows",
        "timing.slopes",
        "witnesses.rows",
    ],
)
