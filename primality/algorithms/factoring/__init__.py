"""Factoring: the methods that split a number, and the search that tries them in order under a budget."""

from primality.algorithms.factoring.budget import Budget
from primality.algorithms.factoring.steps import Factorisation
from primality.algorithms.factoring.theorem import factorise

__all__ = ["Budget", "Factorisation", "factorise"]
