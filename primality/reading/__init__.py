"""Numbers as people type them, and lists as people save them."""
