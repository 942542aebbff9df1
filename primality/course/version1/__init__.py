"""Frozen: the numbers, the questions and the marks of sheets of version 1, and the cases that links name by a seed.

Their hand-ins hold guesses by position, and their questions were chosen by the numbers in their sentences. So the
sentences in this folder are part of that format, and must not be reworded. No sentence elsewhere has any say here.
tests/released/test_sheets_of_version_1.py holds all of it to what was released.
"""
