"""Tests that are proofs if the Extended Riemann Hypothesis is true."""
