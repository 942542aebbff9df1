"""Questions that a teacher writes: variables, parts with hidden formulas, and the text around them."""
