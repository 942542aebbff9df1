"""What a student should be told about a number that was read, when it may not be the one that they meant."""

import re
from dataclasses import dataclass

from primality.arithmetic.probable import is_probable_prime
from primality.core.digits import abbreviated
from primality.reading import functions as f
from primality.reading import logic
from primality.reading.expression import Expression, Offer, jacobi_offer, other_reading, parse
from primality.reading.functions import Node, nodes
from primality.reading.hexadecimal import hexadecimal_number
from primality.reading.literals import normalise
from primality.reading.notation import typed
from primality.reading.numbers import read_number
from primality.reading.syntax import Residue


@dataclass(frozen=True)
class Remark:
    text: str
    offer: Offer | None = None


def _on_conventions(expression: Expression) -> Remark | None:
    """Where the manual fixes one reading, and some book or program has another."""
    tree, _, text = expression
    if offer := jacobi_offer(text):
        return Remark("This was read as a division.", offer)
    if not isinstance(tree, Node):
        return None
    if tree.function is logic.LIST and len(tree.operands) > 1:
        return Remark("This was read as one list.", Offer("Test them as a list", None))
    for node in (node for node in nodes(tree) if node.operands):
        function, last = node.function, node.operands[-1]
        compound = isinstance(last, Node) and last.function.binds in (f.SUM, f.PRODUCT)
        if function.binds == f.LAST and compound and (other := other_reading(text, tree)):
            said = f"mod comes last, so the modulus is {typed(last)[:40]}."
            return Remark(said, Offer("Take the remainder first", other))
        residue = next((each for each in node.operands if isinstance(each, Residue)), None)
        if residue and function.binds in (f.SUM, f.PRODUCT, f.SIGN):
            offer = Offer("Reduce the result, as PARI does", typed(Node(f.MOD, tree, residue.operands[-1])))
            return Remark("Mod(a, n) was read as a plain remainder, and the result is not reduced again.", offer)
        if function.arguments[1] == f.MANY and any("," in each for each in node.operands if isinstance(each, str)):
            offer = Offer("Read every comma as separating", re.sub(r",(?=\S)", ", ", text))
            return Remark("A comma with no space after it was read as grouping thousands.", offer)
    return None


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
    return _on_conventions(parse(given))
