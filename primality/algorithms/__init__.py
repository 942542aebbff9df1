"""One module for each test: the theorem, the theorem as code, and its entry for the catalogue.

A test is a generator. It yields steps and progress, and returns an `Outcome`. The runner has already
dealt with n < 2, and with whatever else the entry excludes (`least`, `odd_only`, `refusal`).
"""
