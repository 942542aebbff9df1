"""Runs a program's top level far enough to have its functions, whatever its driver does."""

import ast
import dis
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from types import CodeType
from typing import Any

from primality.course.check.time_limit import Interruption, TooSlow
from primality.course.check.work import Meter
from primality.course.program.console import WantsInput
from primality.course.program.errors import FILE, excuse

_A_DRIVER, _ALL_DRIVERS, _A_SETUP = 0.5, 2, 5
"""The work that each may do, in calls."""
_DEFINITIONS = (ast.FunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom)


@dataclass
class Loaded:
    notes: list[str] = field(default_factory=list)
    """What was left out, and why."""
    errors: list[BaseException] = field(default_factory=list)
    lacking: dict[str, str] = field(default_factory=dict)
    """Why each of these names has no value."""
    unfinished: str = ""
    """Something that the functions use was left half made, so that their answers prove nothing."""

    def excuse(self, error: BaseException | None) -> str:
        lacking = self.lacking.get(error.name or "") if isinstance(error, NameError) else None
        return lacking or excuse(error) or self.unfinished


def _statements(body: list[ast.stmt]) -> Iterator[ast.stmt]:
    for statement in body:
        if isinstance(statement, ast.If) and ast.unparse(statement.test) == "__name__ == '__main__'":
            yield from _statements(statement.body)
        else:
            yield statement


def _read_by_functions(code: CodeType) -> Iterator[str]:
    for inner in code.co_consts:
        if isinstance(inner, CodeType) and (
            code.co_name != "<module>" or inner.co_name not in ("<genexpr>", "<listcomp>")
        ):
            yield from (each.argval for each in dis.get_instructions(inner) if each.opname == "LOAD_GLOBAL")
            yield from _read_by_functions(inner)


def _changed_by(statement: ast.stmt, names: dict[str, Any]) -> Iterator[str]:
    for node in ast.walk(statement):
        match node:
            case ast.Name(name, ast.Store()) | ast.Subscript(ast.Name(name), _, ast.Store()):
                yield name
            case ast.Attribute(ast.Name(name)) if isinstance(names.get(name), list | dict | set):
                yield name
            case ast.alias(name, alias):
                yield alias or name.split(".")[0]
            case _:
                pass


def _filled_by(statement: ast.stmt, tree: ast.Module, names: dict[str, Any]) -> set[str]:
    """A call such as make_table(), whose value is not used, is there for the globals that the function changes."""
    match statement:
        case ast.Expr(ast.Call(ast.Name(name))) if code := getattr(names.get(name), "__code__", None):
            made = (each for each in tree.body if isinstance(each, ast.FunctionDef) and each.name == name)
            return {changed for each in made for changed in _changed_by(each, names)} - {*code.co_varnames}
        case _:
            return set()


def _reason(error: BaseException) -> str:
    if isinstance(error, WantsInput):
        return "it asks for input"
    return "it takes too long" if isinstance(error, TooSlow) else f"it raised {type(error).__name__}"


def load(tree: ast.Module, names: dict[str, Any], meter: Meter) -> Loaded:
    """Each statement runs by itself and with limited work. One that the functions depend on is allowed more."""
    whole = compile(tree, FILE, "exec")
    needed, loaded, drivers_left = set(_read_by_functions(whole)), Loaded(), float(_ALL_DRIVERS)
    for statement in _statements(tree.body):
        changed = {*_changed_by(statement, names), *_filled_by(statement, tree, names)}
        is_setup = isinstance(statement, _DEFINITIONS) or bool(changed & needed)
        if drivers_left <= 0 and not is_setup:
            continue
        meter.beat()
        code, start = compile(ast.Module([statement], []), FILE, "exec", whole.co_flags), meter.spent
        try:
            meter.call(_A_SETUP if is_setup else _A_DRIVER, partial(exec, code, names))
        except SystemExit:
            pass
        except (Exception, Interruption) as error:
            follows = isinstance(error, NameError) and error.name in loaded.lacking
            note = f"Line {statement.lineno} was left unfinished, because {_reason(error)}."
            if isinstance(error, Exception) and (why := loaded.excuse(error)):
                note = why if follows else f"Line {statement.lineno} was left out. {why}"
            if not follows:
                loaded.notes.append(note)
                loaded.errors += [error] if isinstance(error, Exception) else []
            if isinstance(error, Interruption) or loaded.excuse(error):
                loaded.lacking |= dict.fromkeys(changed - names.keys(), note)
                if changed & needed & names.keys() and isinstance(error, TooSlow):
                    loaded.unfinished = f"{note} Your function may need what it makes."
        drivers_left -= 0 if is_setup else meter.spent - start
    return loaded
