"""Typed records, and how they turn into the dictionaries and the JSON that the library promises."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import MISSING, dataclass, field, fields
from typing import (
    TYPE_CHECKING,
    Annotated,
    Any,
    ClassVar,
    NamedTuple,
    TypeAlias,
    TypeVar,
    dataclass_transform,
    get_args,
)

from primality.core.digits import to_decimal

T = TypeVar("T")

_FOR_INIT = ("__dataclass_fields__", "__dataclass_params__", "__post_init__")

Small: TypeAlias = Annotated[int, "small"]
"""An integer that cannot be large, and is a number in JSON. Any other is a decimal string, whatever its size."""
Inline: TypeAlias = Annotated[T, "inline"]
"""A record whose fields count as those of the record that holds it."""
Unlisted: TypeAlias = Annotated[T, "unlisted"]
"""A field for our own use, which is neither evidence nor one of a step's values."""


class _Field(NamedTuple):
    name: str
    small: bool
    inline: bool
    optional: bool


def _has(annotation: object, mark: str) -> bool:
    return annotation == mark or any(_has(part, mark) for part in get_args(annotation))


def _first_init(cls: type) -> Callable[..., None]:
    """Stands in for the `__init__` that `dataclass` would write, and has it written when it is first called."""

    def __init__(*arguments: object, **keywords: object) -> None:
        like = type("", (), {name: getattr(cls, name) for name in _FOR_INIT if hasattr(cls, name)})
        written: type = dataclass(type(cls.__name__, (like,), {"__doc__": "-"}), eq=False, repr=False)
        cls.__init__ = init = vars(written)["__init__"]  # type: ignore[misc]
        init(*arguments, **keywords)

    return __init__


@dataclass_transform(field_specifiers=(field,))
class Record:
    """Subclasses list their fields, as dataclasses do. A field whose default is None is left out while it is None."""

    constants: ClassVar[dict[str, str]] = {}
    """Fields that have one value for the whole class, given as in `class Even(Factor, decided_by="even")`."""
    _listed: ClassVar[tuple[_Field, ...]] = ()
    if TYPE_CHECKING:
        __dataclass_fields__: ClassVar[dict[str, Any]]

    def __init_subclass__(cls, **constants: str) -> None:
        super().__init_subclass__()
        cls.constants = cls.constants | constants
        # There are over a hundred of these classes, and whatever `dataclass` has to generate delays the page's start.
        cls.__doc__ = cls.__doc__ or cls.__name__
        dataclass(cls, init=False, eq=False, repr=False)
        cls.__init__ = _first_init(cls)  # type: ignore[method-assign]
        cls._listed = tuple(
            _Field(f.name, _has(f.type, "small"), _has(f.type, "inline"), f.default is not MISSING)
            for f in fields(cls)
            if not _has(f.type, "unlisted")
        )

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in vars(self).items())})"


def _value(value: object, as_json: bool, small: bool) -> Any:
    if type(value) is int:
        return to_decimal(value) if as_json and not small else value
    if isinstance(value, list | tuple):
        return [_value(item, as_json, small) for item in value]
    return dict(_items(value, as_json)) if isinstance(value, Record) else value


def _items(record: Record, as_json: bool) -> Iterator[tuple[str, Any]]:
    for name, small, inline, optional in record._listed:
        value = getattr(record, name)
        if inline:
            yield from _items(value, as_json)
        elif value is not None or not optional:
            yield name, _value(value, as_json, small)
    yield from record.constants.items()


def merged(records: Iterable[Record], as_json: bool = False) -> dict[str, Any]:
    """The fields of all the records in one dictionary.

    >>> class Split(Record):
    ...     s: Small
    ...     d: int
    ...     root: int | None = None
    >>> merged([Split(4, 35)]), merged([Split(4, 35, 67)], as_json=True)
    ({'s': 4, 'd': 35}, {'s': 4, 'd': '35', 'root': '67'})
    """
    return {name: value for record in records for name, value in _items(record, as_json)}
