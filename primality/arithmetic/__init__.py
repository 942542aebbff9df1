"""Number theory that the tests build on. Nothing here gives a verdict to the user."""
