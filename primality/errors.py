"""The one exception that callers are expected to catch."""


class InputError(ValueError):
    """A number, option or file that cannot be used. The message is one line and names the cause."""


def quoted(text: str, limit: int = 30) -> str:
    """The start of a user's text, safe to put in a one-line message."""
    shown = "".join(c if c.isprintable() else " " for c in text[:limit])
    return f"“{shown}{'…' if len(text) > limit else ''}”"
