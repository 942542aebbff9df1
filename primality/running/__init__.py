"""The one runner: it drives an algorithm, saves it, and lets a viewer move through it beside its code."""
