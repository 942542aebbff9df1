"""The primality tests, in a folder for each family, and what they have in common.

A test never sees n < 2, nor whatever else its entry excludes (`least`, `odd_only`, `refusal`).
"""
