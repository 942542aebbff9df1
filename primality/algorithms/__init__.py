"""Everything that can be watched: primality tests, workings, and factoring. Each algorithm has one home:

theorem.py    the mathematics as code: a generator that yields typed steps and returns a typed ending
steps.py      those steps and endings, each with its wording
report.py     what is kept of the steps, and how it is drawn
__init__.py   its entry for the catalogue
"""
