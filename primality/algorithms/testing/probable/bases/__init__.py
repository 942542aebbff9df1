"""What the tests that try one base after another have in common."""

from primality.reading.options import SEED, Option


def base_options(rounds: int) -> tuple[Option, ...]:
    return (
        Option("bases", "Bases", "Your own bases, such as 2, 3, 5 or 2..10, in place of random ones.", "integers"),
        Option("rounds", "Rounds", "How many random bases to try.", default=str(rounds), least=1, most=10**9),
        SEED,
        Option("all_bases", "Go on after the first witness", "Every base is tried.", "flag"),
    )


PROVING_BASES = Option(
    "bases",
    "Bases",
    "Your own bases to try in turn, such as 17 or 2..10. Left out, one is searched for.",
    "integers",
    for_one_number=True,
)
