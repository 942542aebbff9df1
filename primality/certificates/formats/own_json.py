"""Our own format. docs/certificates.md describes it."""

import json
from dataclasses import fields
from typing import Any

from primality.certificates.formats.fields import check_count, integer
from primality.certificates.model import BLOCK_KINDS, Block, Claim
from primality.core.digits import to_decimal
from primality.core.errors import InputError, quoted
from primality.core.generators import TICK, Quiet

FORMAT = "primality-certificate"
VERSION = 1
_LISTS = ("factors", "bases", "ps")


def write(certificate: Claim) -> str:
    def entry(block: Block) -> dict[str, object]:
        values = {
            name: [to_decimal(item) for item in value] if name in _LISTS else to_decimal(value)
            for name, value in vars(block).items()
        }
        return {"type": block.kind, **values}

    blocks = [entry(block) for block in certificate.blocks]
    document = {"format": FORMAT, "version": VERSION, "n": to_decimal(certificate.n), "blocks": blocks}
    return json.dumps(document, indent=2) + "\n"


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(members := dict(pairs)) < len(pairs):
        raise InputError("A field is given twice in one JSON object.")
    return members


def _number(value: object, where: str) -> Quiet[int]:
    if not isinstance(value, str):
        raise InputError(f"{where} is missing, or is not a whole number in decimal digits.")
    yield TICK
    return integer(value, where)


def _block(entry: object, where: str) -> Quiet[Block]:
    if not isinstance(entry, dict) or str(entry.get("type")).lower() not in BLOCK_KINDS:
        raise InputError(f"{where} has no type that we know.")
    kind = BLOCK_KINDS[entry["type"].lower()]
    values: dict[str, Any] = {}
    for name in (field.name for field in fields(kind)):
        value = entry.get(name)
        if name not in _LISTS:
            values[name] = yield from _number(value, f"{where}, field {name}")
        elif isinstance(value, list):
            check_count(len(value))
            items = []
            for item in value:
                items.append((yield from _number(item, f"{where}, field {name}")))
            values[name] = tuple(items)
        else:
            raise InputError(f"{where}, field {name} is missing, or is not a list.")
    return kind(**values)


def read(text: str) -> Quiet[Claim]:
    try:
        document = json.loads(text, parse_int=str, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(f"Line {error.lineno}: the JSON is damaged ({error.msg}).") from None
    if document.get("format") != FORMAT:
        raise InputError(f'This JSON is not a certificate: its "format" is not "{FORMAT}".')
    if (version := str(document.get("version"))) != str(VERSION):
        raise InputError(f"The certificate has version {quoted(version)}, and this release reads version {VERSION}.")
    entries = document.get("blocks")
    if not isinstance(entries, list):
        raise InputError('The certificate has no list "blocks".')
    check_count(len(entries))
    blocks = []
    for i, entry in enumerate(entries, 1):
        blocks.append((yield from _block(entry, f"Step {i}")))
    return Claim((yield from _number(document.get("n"), "Field n")), tuple(blocks))
