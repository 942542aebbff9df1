"""Lists of numbers, written as programs, books and people write them."""

import textwrap


def _rows(numbers, count):
    return [numbers[i : i + count] for i in range(0, len(numbers), count)]


def _filled(text, width):
    return textwrap.fill(text, width, break_long_words=False)


def _printed(numbers, count, form="{}"):
    width = max(len(form.format(n)) for n in numbers) + 2
    return "\n".join("".join(form.format(n).rjust(width) for n in row) for row in _rows(numbers, count))


def _indexed(numbers, form, start=1):
    return "\n".join(form.format(i, n) for i, n in enumerate(numbers, start))


def _joined(numbers, separator, form="{}"):
    return separator.join(map(form.format, numbers))


LISTS = {
    "lines": lambda ns, k: _joined(ns, "\n"),
    "lines with thousands": lambda ns, k: _joined(ns, "\n", "{:,}"),
    "lines with spaced thousands": lambda ns, k: _joined(ns, "\n", "{:,}").replace(",", " "),
    "quoted thousands": lambda ns, k: _joined(ns, "\n", '"{:,}"'),
    "hexadecimal": lambda ns, k: _joined(ns, "\n", "{:#x}"),
    "expressions": lambda ns, k: _joined(ns, "\n", "gcd({0},{0}) * 2 - {0}"),
    "spaces": lambda ns, k: _filled(_joined(ns, " "), 20 * k),
    "commas": lambda ns, k: _joined(ns, ","),
    "rows with spaces": lambda ns, k: "\n".join(_joined(row, " ") for row in _rows(ns, k)),
    "rows with commas": lambda ns, k: "\n".join(_joined(row, ",") for row in _rows(ns, k)),
    "rows with tabs": lambda ns, k: "\n".join(_joined(row, "\t") for row in _rows(ns, k)),
    "OEIS": lambda ns, k: _filled(_joined(ns, ", ") + ", ...", 20 * k),
    "b-file": lambda ns, k: "# n a(n), for n = 0..1000\n" + _indexed(ns, "{} {}", k % 2),
    "n and a(n)": lambda ns, k: "n,a(n)\n" + _indexed(ns, "{},{}"),
    "Python": lambda ns, k: f">>> print(found)\n{_filled(str(ns), 20 * k)}",
    "assignment": lambda ns, k: f"primes = {ns}".replace(" ", " " * (k % 2)),
    "PARI": lambda ns, k: f"? select(f, [1..100])\ntime = 3 ms.\n%7 = {ns}",
    "Mathematica": lambda ns, k: f"In[1]:= Prime[Range[9]]\n\nOut[1]= {{{_filled(_joined(ns, ', '), 20 * k)}}}",
    "pairs": lambda ns, k: str(list(enumerate(ns, 1))),
    "printed": lambda ns, k: f"The first 10,000 primes\n(the 10,000th is 104,729)\n\n{_printed(ns, k)}\nend.",
    "printed with thousands": lambda ns, k: _printed(ns, k, "{:,}"),
    "Markdown table": lambda ns, k: "| k | value |\n| --- | ---: |\n" + _indexed(ns, "| {} | `{}` |"),
    "fence": lambda ns, k: "Here are my 12 results:\n```text\n" + _joined(ns, "\n") + "\n```",
    "bullets": lambda ns, k: _joined(ns, "\n", "- {}"),
    "named values": lambda ns, k: _indexed(ns, "p{} = {}"),
    "named values on a line": lambda ns, k: _indexed(ns, "p{} = {}").replace("\n", ", "),
    "a list among counts": lambda ns, k: f"Seconds: 0.5 Found: {len(ns)}\nLargest: {_filled(str(ns), 20 * k)}",
    "numbered": lambda ns, k: _indexed(ns, "{}: {}"),
    "labels": lambda ns, k: _indexed(ns, "Group number {},{}"),
}


def _hex_groups(n, count):
    digits = f"{n:X}"
    return "\n".join("   " + " ".join(row) for row in _rows(textwrap.wrap(digits, 8), count))


def _openssl(n):
    pairs = ":".join(textwrap.wrap(f"00{n:x}", 2))
    return "DH Parameters: (1024 bit)\nP:   \n" + "\n".join(textwrap.wrap(pairs, 45)) + "\nG:    2 (0x2)\n"


LONG_NUMBERS = {
    "wrapped": lambda n, k: textwrap.fill(str(n), 40 + 5 * k),
    "double-spaced": lambda n, k: "\n\n".join(textwrap.wrap(str(n), 40 + 5 * k)),
    "backslashes": lambda n, k: "\\\n".join(textwrap.wrap(str(n), 10 * k)),
    "blocks of five": lambda n, k: _filled(" ".join(textwrap.wrap(str(n), 5)), 30 + 6 * k),
    "blocks of ten": lambda n, k: " ".join(textwrap.wrap(str(n), 10)),
    "thousands over lines": lambda n, k: _filled(f"{n:,}".replace(",", " "), 40 + 4 * k),
    "wrapped hexadecimal": lambda n, k: textwrap.fill(hex(n), 40 + 5 * k),
    "RFC": lambda n, k: f"Its hexadecimal value is:\n\n{_hex_groups(n, k + 1)}\n\nThe generator is: 2.",
    "OpenSSL": lambda n, k: _openssl(n),
}
