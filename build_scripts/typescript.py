"""Writes the page's types for its messages from Python's, so that the two cannot drift apart."""

from dataclasses import is_dataclass
from enum import Enum
from json import dumps
from types import NoneType, UnionType
from typing import Any, ForwardRef, Literal, NewType, Union, get_args, get_origin, get_type_hints, is_typeddict

from build_scripts.environment import WEB
from primality import messages
from primality.bridge.tasks import Tasks
from primality.reports import shapes

OUTPUT = WEB / "src" / "engine" / "messages.ts"

_SIMPLE = {str: "string", int: "number", float: "number", bool: "boolean", NoneType: "null", object: "unknown"}
_ALIASES = {name: vars(module)[name] for module in (shapes, messages) for name in get_type_hints(module)}


class _Writer:
    def __init__(self) -> None:
        self.declarations: dict[str, str] = {}

    def name(self, hint: Any) -> str:
        """How the type is referred to. Whatever it is made of gets declared."""
        if alias := next((name for name, meaning in _ALIASES.items() if meaning == hint), None):
            return alias
        if isinstance(hint, type | NewType) and hint not in (*_SIMPLE, Any):
            self.declare(hint.__name__, hint)
            return str(hint.__name__)
        return self._spelt(hint)

    def declare(self, name: str, hint: Any) -> None:
        if name not in self.declarations:
            self.declarations[name] = ""  # it may refer to itself
            self.declarations[name] = f"export type {name} = {self._spelt(hint)};\n"

    def _spelt(self, hint: Any) -> str:
        origin, parts = get_origin(hint), get_args(hint)
        if origin is Literal:
            return " | ".join(map(dumps, parts))
        if origin in (Union, UnionType):
            return " | ".join(map(self.name, parts))
        if origin in (list, dict):
            return f"{'Array' if origin is list else 'Record'}<{', '.join(map(self.name, parts))}>"
        if origin is tuple:
            return f"[{', '.join(map(self.name, parts))}]"
        if isinstance(hint, str | ForwardRef):
            return str(getattr(hint, "__forward_arg__", hint))
        if isinstance(hint, NewType):
            return self.name(hint.__supertype__)
        if is_typeddict(hint) or is_dataclass(hint):
            optional = getattr(hint, "__optional_keys__", ())
            fields = get_type_hints(hint).items()
            return "{\n" + "".join(f"  {k}{'?' * (k in optional)}: {self.name(v)};\n" for k, v in fields) + "}"
        if isinstance(hint, type) and issubclass(hint, Enum):
            return " | ".join(dumps(member.value) for member in hint)
        return _SIMPLE[object if hint is Any else hint]


def task_types() -> dict[str, tuple[Any, Any, Any]]:
    """For each kind of task: the types of its request, its news and its answer."""
    types = {}
    for kind, handler in get_type_hints(Tasks).items():
        (request,), task = get_args(handler)
        news, answer = get_args(task)
        types[kind] = request, news, answer
    return types


def text() -> str:
    writer = _Writer()
    for name, hint in _ALIASES.items():
        writer.declare(name, hint)
    for hint in (*vars(shapes).values(), *vars(messages).values()):
        if is_typeddict(hint):
            writer.name(hint)
    tasks = "".join(
        "  {}: {{ request: {}; news: {}; answer: {} }};\n".format(kind, *map(writer.name, types))
        for kind, types in task_types().items()
    )
    head = "// Written by build_scripts/typescript.py from primality/messages.py. Change that file, not this one.\n"
    return "\n".join([head, *writer.declarations.values(), f"export type Tasks = {{\n{tasks}}};\n"])


def write() -> None:
    OUTPUT.write_text(text(), encoding="utf-8")
