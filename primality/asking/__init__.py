"""What an exercise is made of: facts, questions, the forms of their answers, and the dice that draw a case.

Each algorithm's `exercise.py` is written with these. The page starts without them.
"""
