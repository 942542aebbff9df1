"""What APR and APR-CL have in common: the auxiliary primes q, the walk over pairs, and the last search."""
