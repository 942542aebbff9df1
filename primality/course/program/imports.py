"""A program that is checked has the page's modules on every machine. What its task forbids is watched."""

import builtins
import sys
from collections.abc import Callable, Sequence
from types import ModuleType
from typing import Any


class _Watched(ModuleType):
    def __init__(self, module: ModuleType, guard: Callable[[str, str, Any], Any]) -> None:
        super().__init__(module.__name__)
        self.__module, self.__guard = module, guard
        self.__all__ = getattr(module, "__all__", [name for name in vars(module) if not name.startswith("_")])

    def __getattr__(self, name: str) -> Any:
        return self.__guard(self.__name__, name, getattr(self.__module, name))


def builtins_for(forbidden: Sequence[str], on_use: Callable[[str], None]) -> dict[str, Any]:
    """A forbidden thing can be imported, to test one's own function against. `on_use` is told when it is called."""

    def guard(module: str, name: str, value: Any) -> Any:
        if isinstance(value, ModuleType):
            return watched(value)
        whole = f"{module}.{name}"
        if not (callable(value) and any(each == name or f"{whole}.".startswith(f"{each}.") for each in forbidden)):
            return value

        def wired(*arguments: Any, **named: Any) -> Any:
            on_use(whole.removeprefix("builtins."))
            return value(*arguments, **named)

        vars(wired)["__wrapped__"] = value
        return wired

    def watched(module: ModuleType) -> ModuleType:
        package = module.__name__.partition(".")[0]
        has_any = any(each.partition(".")[0] == package or each in vars(module) for each in forbidden)
        return _Watched(module, guard) if has_any else module

    def importing(name: str, *arguments: Any, **named: Any) -> ModuleType:
        if (top := name.partition(".")[0]) not in (*sys.stdlib_module_names, "primality", "__main__"):
            raise ModuleNotFoundError(f"No module named {top!r}", name=top)
        return watched(builtins.__import__(name, *arguments, **named))

    return {name: guard("builtins", name, value) for name, value in vars(builtins).items()} | {"__import__": importing}
