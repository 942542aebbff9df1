"""Lets a package load its public names when they are first used."""

from importlib import import_module


def load_on_demand(package: dict[str, object], names: list[str], modules: list[str]) -> None:
    """`package` is its globals. Each name is taken from the first of its `modules` that has it."""

    def find(name: str) -> object:
        for module in modules if name in names else ():
            if hasattr(found := import_module(f"{package['__name__']}.{module}"), name):
                return package.setdefault(name, getattr(found, name))
        raise AttributeError(f"module {package['__name__']!r} has no attribute {name!r}")

    package.update(__getattr__=find, __dir__=lambda: sorted({*package, *names}))
