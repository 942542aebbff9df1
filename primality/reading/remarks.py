"""What a student should be told about a number that was read, when it may not be the one that they meant."""

import re
from dataclasses import dataclass

from primality.arithmetic.probable import is_probable_prime
from primality.core.digits import abbreviated
from primality.reading.hexadecimal import hexadecimal_number
from primality.reading.literals import normalise
from primality.reading.numbers import Offer, read_number


@dataclass(frozen=True)
class Remark:
    text: str
    offer: Offer | None = None


def remark_on(given: str) -> Remark | None:
    """For a text that `read_number` reads.

    >>> remark_on("F(11)").offer.number
    'fib(11)'
    """
    if found := hexadecimal_number(given):
        return Remark(found.note)
    text = normalise(given)
    if fermat := re.search(r"(?<![A-Za-z0-9])(?:F|\Af)\(([0-9]{1,2})\)", text):
        k = fermat[1]
        other = f"{text[: fermat.start()]}fib({k}){text[fermat.end() :]}"
        return Remark(
            f"{fermat[0]} was read as the Fermat number 2^(2^{k}) + 1. The Fibonacci number is fib({k}).",
            Offer(f"Use fib({k}) instead", other),
        )
    as_list = Offer("Test them as a list", None)
    if "\\" not in given and re.fullmatch(r"[0-9]++(?:\s++[0-9]++)++", text) and not re.search(r"\s0", text):
        pieces = text.split()
        what = f"The {text.count(chr(10)) + 1} lines" if "\n" in text else f"The {len(pieces)} groups of digits"
        return Remark(f"{what} were joined into one number.", as_list)
    if re.fullmatch(r"[1-9][0-9]{2}(?:,[1-9][0-9]{2})++", text):
        return Remark("The commas were read as grouping the digits of one number.", as_list)
    search = re.fullmatch(r"(?i)(next|prev)(?:ious)?_?prime\s*\(([^A-Za-z()]+)\)", text)
    if search and is_probable_prime(start := read_number(search[2])):
        side = "above" if search[1].lower() == "next" else "below"
        return Remark(f"This is the first prime {side} {abbreviated(start, 30)}, which is not counted itself.")
    return None
