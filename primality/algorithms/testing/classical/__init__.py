"""The classical proofs, from the factors of n − 1 or of n + 1."""
