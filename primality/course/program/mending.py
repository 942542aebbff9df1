"""Code that is copied from a web page or a word processor has characters that only look like Python's."""

import ast
import re
import unicodedata

_LOOKALIKES = dict(zip("‘’“”−–×", "''\"\"--*", strict=True))


def mended(source: str) -> str:
    """With each such character replaced, on the lines that Python stops at. Empty if there is none."""
    lines = source.split("\n")
    for _ in range(10 * len(lines)):
        try:
            ast.parse("\n".join(lines))
            break
        except SyntaxError as error:
            if not (error.lineno and (code := re.search(r"U\+([0-9A-F]+)", error.msg))):
                break
            odd = chr(int(code[1], 16))
            if (plain := _LOOKALIKES.get(odd, {"Zs": " ", "Cf": ""}.get(unicodedata.category(odd)))) is None:
                break
            table = {key: plain for key, same in _LOOKALIKES.items() if same == plain} | {odd: plain}
            lines[error.lineno - 1] = lines[error.lineno - 1].translate(str.maketrans(table))
    return "" if (text := "\n".join(lines)) == source else text
