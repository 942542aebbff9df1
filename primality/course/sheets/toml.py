"""Reads TOML as people type it, and finds the line that a key is on."""

import re
import tomllib
from bisect import bisect_left
from collections.abc import Iterator
from typing import Any, TypeAlias

from primality.core.errors import InputError, quoted

Path: TypeAlias = tuple[str | int, ...]
"""The keys and places that lead to a value."""

_STRING = r'''"""(?:\\.|[^\\])*?"{3,5}|\'\'\'.*?'{3,5}|"(?:\\.|[^"\\\n])*+"|'[^'\n]*+\''''
_TOKEN = re.compile(rf"{_STRING}|#[^\n]*+|[\[\]{{}}\n]", re.DOTALL)
_ODD_SPACE = re.compile("[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]")
_ESCAPE = re.compile(r"\\(.)([A-Za-z]*)", re.DOTALL)
_SINGLE_QUOTES = "In double quotes a backslash starts a code. Put the text in single quotes, as in text = 'a \\cdot b'."


def _mistake(source: str, error: Exception) -> InputError:
    found = re.fullmatch(r"(.*) \(at (?:line (\d+), column \d+|end of document)\)", str(error))
    if not found:
        return InputError("This file is no sheet: a number or a list in it is too long to read.")
    line = int(found[2]) if found[2] else source.rstrip().count("\n") + 1
    text = source.split("\n")[line - 1].strip()
    advice = 'Text and expressions go in straight quotes, as in n = "2^7-1", and each exercise begins [[exercise]].'
    advice = _SINGLE_QUOTES if "\\" in text else advice
    return InputError(f"Line {line}: {quoted(text, 60)} cannot be read ({found[1].lower()}). {advice}")


def parsed(source: str) -> tuple[str, dict[str, Any]]:
    """The text as it was read, and what it holds.

    Text that is copied from a web page or a letter has no-break spaces. If they are in the way, they become spaces.
    """
    for text in dict.fromkeys([source, _ODD_SPACE.sub(" ", source)]):
        try:
            return text, tomllib.loads(text)
        except (ValueError, RecursionError) as error:
            mistake = _mistake(text, error)
    raise mistake


def _statement_ends(source: str) -> list[int]:
    ends, depth = [], 0
    for token in _TOKEN.finditer(source):
        depth += (token[0] in ("[", "{")) - (token[0] in ("]", "}"))
        if token[0] == "\n" and not depth:
            ends.append(token.end())
    return [*ends, len(source)]


def line_of(source: str, path: Path) -> int | None:
    """Where the statement begins that first gives the file this key. None if none does."""

    def has_key(end: int) -> bool:
        try:
            found: Any = tomllib.loads(source[:end])
            for key in path:
                found = found[key]
        except (LookupError, TypeError):
            return False
        return True

    ends = _statement_ends(source)
    index = bisect_left(ends, True, key=has_key)
    return None if index == len(ends) else source.count("\n", 0, ends[index - 1]) + 1 if index else 1


def _commands_in(string: str) -> Iterator[re.Match[str]]:
    """Nobody means a backspace, a form feed or half a line break. A tab or a line break is meant between words."""
    for escape in _ESCAPE.finditer(string):
        before = string[escape.start() - 1]
        if escape[2] and (escape[1] in "bfr" or (escape[1] in "tn" and escape[2].islower() and before in " $({=+")):
            yield escape


def refuse_swallowed_backslashes(source: str) -> None:
    r"""TOML reads the \f of "\frac" as a form feed, and says nothing. Code is let be, since it needs \n and \t."""
    for token in _TOKEN.finditer(source):
        key = source[source.rfind("\n", 0, token.start()) + 1 : token.start()]
        if (
            token[0][0] == '"'
            and not key.lstrip().startswith("source")
            and (found := next(_commands_in(token[0]), None))
        ):
            line = source.count("\n", 0, token.start() + found.start()) + 1
            raise InputError(f"Line {line}: {quoted(found[0])} would lose its first letter. {_SINGLE_QUOTES}")
