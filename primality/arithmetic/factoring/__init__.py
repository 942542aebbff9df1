"""Factoring under a budget."""

from primality.arithmetic.factoring.search import Budget, Factorisation, factorise

__all__ = ["Budget", "Factorisation", "factorise"]
