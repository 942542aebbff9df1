"""The exception that callers are expected to catch, and what its message may repeat of a user's text."""

import re

# web/src/parts/view.ts has the same pattern, to keep a key out of the page's address.
_PRIVATE_KEY = re.compile(
    r"(?i)(?:BEGIN|END) [A-Z0-9 ]{0,20}PRIVATE KEY|private-key:|privateExponent:|\bpriv:|PuTTY-User-Key"
    r'|"d" ?: ?"[\w-]{40}'
)


class InputError(ValueError):
    """A number, option or file that cannot be used. The message is one line and names the cause."""

    def __reduce__(self) -> tuple[object, ...]:
        """Subclasses take other arguments than the message, so a copy is made without calling them."""
        return _restored, (type(self), self.args), vars(self)


def _restored(kind: type[InputError], arguments: tuple[object, ...]) -> InputError:
    return kind.__new__(kind, *arguments)


class NotLoadedError(Exception):
    """The page could not download a part of itself. That is no fault of the input, so it ends the whole job."""

    def __init__(self) -> None:
        super().__init__("A part of the workbench could not be loaded. Check the connection.")


def quoted(text: str, limit: int = 30) -> str:
    """The start of a user's text, safe to put in a one-line message."""
    shown = "".join(c if c.isprintable() else " " for c in text[:limit])
    return f"“{shown}{'…' if len(text) > limit else ''}”"


def refuse_private_key(text: str) -> None:
    if _PRIVATE_KEY.search(text):
        raise InputError("This is a private key, so it was not read. Keep it secret, and paste it nowhere.")
