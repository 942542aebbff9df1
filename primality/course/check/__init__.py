"""The coding tasks, and how someone's function for one of them is judged."""
