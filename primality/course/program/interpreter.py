"""Makes this Python look to a program as `python program.py` would."""

import ast
import builtins
import functools
import io
import linecache
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from types import ModuleType
from typing import Any

from primality.course.check.time_limit import Interruption
from primality.course.program.errors import FILE

_PASS_ON = "__pass_on__"


def _pass_on() -> None:
    if isinstance(error := sys.exception(), Interruption):
        raise error


def parsed(source: str) -> ast.Module:
    """The program, changed so that not even a bare `except:` can swallow a time-out or a wait for input."""
    linecache.cache[FILE] = (len(source), None, source.splitlines(keepends=True), FILE)
    tree = ast.parse(source, FILE)
    for node in ast.walk(tree):
        if isinstance(node, ast.ExceptHandler):
            call = ast.Expr(ast.Call(ast.Name(_PASS_ON, ast.Load()), [], []))
            node.body.insert(0, ast.copy_location(call, node))
    return ast.fix_missing_locations(tree)


@functools.cache
def _cache_without_c() -> None:
    """Each call through C takes room on the browser's stack, which is small, and whose overflow ends Python."""
    spec, in_c = PathFinder.find_spec("functools"), sys.modules["_functools"]
    assert spec and spec.loader
    sys.modules["_functools"] = ModuleType("_functools")
    try:
        spec.loader.exec_module(in_python := module_from_spec(spec))
    finally:
        sys.modules["_functools"] = in_c
    vars(functools)["_lru_cache_wrapper"] = in_python._lru_cache_wrapper


@contextmanager
def as_main(output: io.TextIOBase, keyboard: io.TextIOBase) -> Iterator[dict[str, Any]]:
    """The names of a new, empty `__main__`."""
    if sys.platform == "emscripten":
        _cache_without_c()
    main = ModuleType("__main__")
    vars(main).update({"__file__": FILE, "__builtins__": builtins, _PASS_ON: _pass_on})
    before, depth = (sys.modules["__main__"], sys.argv, sys.stdin), sys.getrecursionlimit()
    sys.modules["__main__"], sys.argv, sys.stdin = main, ["program.py"], keyboard
    sys.setrecursionlimit(depth + sum(1 for _ in traceback.walk_stack(None)))
    try:
        with redirect_stdout(output), redirect_stderr(output):
            yield vars(main)
    finally:
        sys.modules["__main__"], sys.argv, sys.stdin = before
        sys.setrecursionlimit(depth)
