"""Blocks as plain text, LaTeX, Markdown and HTML. The page draws them itself."""
