"""Proofs for numbers of a special form."""
