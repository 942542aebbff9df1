"""Primality certificates: the model, its formats, and a verifier that is independent of the provers."""
