"""The Python that is running, read from the modules that are loaded."""

import ast
import re
import sys
from collections.abc import Iterator
from functools import cache, partial
from types import FunctionType, ModuleType
from typing import Any

from primality.algorithms.entry import AnyAlgorithm
from primality.core.digits import abbreviated
from primality.core.generators import Step
from primality.messages import Listing, Site, Yield
from primality.running.computing import computing_lines
from primality.running.recording import Moment

_ITEMS_SHOWN = 4
_NEVER_SHOWN = "report|steps|exercise|entry|result|endings|exceptions|stretches|powers"
_MATHEMATICS = re.compile(rf"primality\.algorithms\.\w+\.(?!(.+\.)?({_NEVER_SHOWN})$).+")


def _path(module: ModuleType) -> str:
    return module.__name__.replace(".", "/") + ".py"


def sources() -> dict[str, ModuleType]:
    """The modules imported so far that can be shown, by path. In the page no other has its source."""
    shown = (module for name, module in list(sys.modules.items()) if _MATHEMATICS.fullmatch(name))
    return {_path(module): module for module in shown if not hasattr(module, "__path__")}


def _yields(tree: ast.Module, module: ModuleType) -> Iterator[Yield]:
    def is_step(node: ast.AST) -> bool:
        match node:
            case ast.Yield(ast.Call(ast.Name(name))):
                made = vars(module).get(name)
                return isinstance(made, type) and issubclass(made, Step)
            case _:
                return False

    for node in ast.walk(tree):
        if isinstance(node, ast.Yield) and isinstance(node.value, ast.Call) and is_step(node):
            names = [argument.id if isinstance(argument, ast.Name) else None for argument in node.value.args]
            yield {"line": node.lineno, "computing": computing_lines(tree, node, is_step), "names": names}


@cache
def listing(path: str) -> Listing:
    module = sources()[path]
    loader: Any = module.__loader__
    tree = ast.parse(text := loader.get_source(module.__name__))
    imports = [node.end_lineno or 0 for node in tree.body if isinstance(node, ast.Import | ast.ImportFrom)]
    first = max(imports, default=0) + 1
    while not text.splitlines()[first - 1].strip():
        first += 1
    return {"path": path, "text": text, "first": first, "yields": list(_yields(tree, module))}


def paths_of(algorithm: AnyAlgorithm) -> list[str]:
    """Its own theorem, and then the code of other algorithms that it calls."""
    run = algorithm.run.func if isinstance(algorithm.run, partial) else algorithm.run
    paths = [_path(sys.modules[function.__module__]) for function in (algorithm.theorem, run) if function]
    shown = sources()
    for path in paths:
        called = (value for value in vars(shown[path]).values() if isinstance(value, FunctionType))
        homes = dict.fromkeys(_path(sys.modules[each.__module__]) for each in called)
        paths += [home for home in homes if home in shown and home not in paths]
    return paths


def _shown(value: object) -> str:
    """As Python would write it, but short."""
    if isinstance(value, int) and not isinstance(value, bool):
        return abbreviated(value, 24)
    if isinstance(value, dict):
        items, brackets = [f"{_shown(key)}: {_shown(item)}" for key, item in value.items()], "{}"
    elif isinstance(value, list | tuple):
        items, brackets = [*map(_shown, value[: _ITEMS_SHOWN + 1])], "[]" if isinstance(value, list) else "()"
    else:
        return repr(value) if isinstance(value, str | bool | None) else type(value).__name__ + "(…)"
    items[_ITEMS_SHOWN:] = ["…"] if items[_ITEMS_SHOWN:] else []
    return brackets[0] + ", ".join(items) + brackets[1]


def site_of(moment: Moment) -> Site:
    file = moment.code.co_filename.replace("\\", "/")
    path = next(path for path in sources() if file.endswith(path))
    values = [(name, _shown(value)) for name, value in vars(moment.step).items() if not callable(value)]
    return {"path": path, "line": moment.line, "values": values}
