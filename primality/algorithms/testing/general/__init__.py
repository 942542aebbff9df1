"""Proofs for any number."""
