"""Tests that a composite can pass, though rarely."""
