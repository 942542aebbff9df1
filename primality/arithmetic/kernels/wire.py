"""Numbers as they cross to the JavaScript kernels and back: hexadecimal text, in lists."""

from typing import Any

from primality.arithmetic.kernels.interface import Call


def encode(value: Any) -> Any:
    return (
        f"{value:x}"
        if isinstance(value, int)
        else [f"{item:x}" if type(item) is int else encode(item) for item in value]
    )


def encode_calls(calls: list[Call]) -> list[Any]:
    """Later calls leave out the last arguments, as far as all share those with the first call."""
    first, *later = calls
    shared = len(first)
    while shared and all(call[shared - 1] is first[shared - 1] for call in later):
        shared -= 1
    if shared == 1 and isinstance(first[0], int):
        return [encode(first), *([f"{call[0]:x}"] for call in later)]
    return [encode(first), *(encode(call[:shared]) for call in later)]


def decode(value: Any) -> Any:
    if isinstance(value, str):
        return int(value, 16)
    return [int(item, 16) if type(item) is str else decode(item) for item in value]
