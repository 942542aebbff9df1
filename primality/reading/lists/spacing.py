"""The commas and spaces inside an expression, which separate no cells."""

import re

_NESTING = 12
_ARGUMENTS = r"\((?:[^()]|" * _NESTING + r"\([^()]{0,99}+\)" + r"){0,200}+\)" * _NESTING
_INSIDE_AN_EXPRESSION = re.compile(
    rf"(?<=[A-Za-zφϕλπ])(?:{_ARGUMENTS}|\[[^\[\]]{{0,200}}+\])"
    r"|(?<! ) ++(?:[*/^×·=]|[-+−x](?= )|mod\b|\\cdot|\\times) *+|(?<=[-+−*/^×·(]) ++|(?<! ) ++(?=\))"
)
_LONE_SIGN = re.compile(r"(?<! )( ++)([-−x])(?=( +|\Z))")
_HIDE, _SHOW = str.maketrans(", ", "\ue000\ue001"), str.maketrans("\ue000\ue001", ", ")


def hidden(line: str) -> str:
    """With the commas and spaces of `gcd(6, 4) + 1` out of the way."""
    if line.replace(" ", "").replace(",", "").isdigit():
        return line
    return _INSIDE_AN_EXPRESSION.sub(lambda match: match[0].translate(_HIDE), line)


def hidden_in_row(line: str, header: str = "") -> str:
    """In a table, a dash or an x is a cell, and no operator, between wide gaps or under a heading of its own."""
    start = len(line) - len(line.lstrip(" "))
    if "  " in header and re.match(r"[-−]  ", line[start:]):
        start += 1
    pieces = [line[:start]]
    for mark in _LONE_SIGN.finditer(line, start + 1):
        is_wide = [len(mark[1]) > 1, len(mark[3]) != 1]
        above = header[mark.start() - 1 : mark.end()].ljust(len(mark[0]) + 1)
        if all(is_wide) or (any(is_wide) and " " in above and above[-1] != " "):
            pieces += [hidden(line[start : mark.start(2)]), mark[2]]
            start = mark.end()
    return "".join([*pieces, hidden(line[start:])])


def shown(cell: str) -> str:
    return cell if cell.isascii() else cell.translate(_SHOW)
