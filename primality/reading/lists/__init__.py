"""The numbers in a pasted list or a saved file. docs/lists.md has the rules.

After the special formats, there are three stages: cut the text into a grid, choose cells, and account for the rest.
Where two readings are plausible, the user is asked.
"""
