"""Factoring under a budget."""

from primality.algorithms.factoring.search import Budget, Factorisation, factorise

__all__ = ["Budget", "Factorisation", "factorise"]
