"""A question as the teacher wrote it, read and checked. It has no student's numbers yet."""

import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from primality.core.errors import InputError, quoted
from primality.course.questions.formulas import Formula, formula_of, read_formula
from primality.course.questions.prose import Template, read_template
from primality.messages import Mistake, WrittenExercise
from primality.reading import logic
from primality.reading.functions import Node, Tree
from primality.reading.syntax import NAME, is_reserved

MOST_TRIES = 10
MOST_PARTS = 26
_MOST_NAMES = 50
_SEARCHED = 100_000

WORDING = ("title", "text", "hint", "solution", "marks")
"""A teacher can change these after a sheet is set."""
OF_A_QUESTION = ("title", "text", "let", "require", "solution", "marks", "tries", "part")
_OF_ANY_PART = ("text", "marks", "solution")
Kind = Literal["answer", "choices", "find", "written", "method"]
OF_A_PART: dict[Kind, tuple[str, ...]] = {
    "find": (*_OF_ANY_PART, "find", "accept", "example", "tries", "hint"),
    "written": (*_OF_ANY_PART, "written"),
    "choices": (*_OF_ANY_PART, "choices", "answer", "tries", "hint"),
    "answer": (*_OF_ANY_PART, "answer", "within", "name", "tries", "hint"),
}
"""A part is of the first kind whose key it has. A part of the kind `method` is a built-in exercise."""


class FieldError(InputError):
    """It belongs to one field of a question, or of one of its parts."""

    def __init__(self, message: str, part: int | None, field: str) -> None:
        super().__init__(message)
        self.mistake: Mistake = {"part": part, "field": field, "message": message}


@contextmanager
def at(part: int | None, field: str) -> Iterator[None]:
    try:
        yield
    except FieldError:
        raise
    except InputError as error:
        raise FieldError(str(error), part, field) from error


def letter(index: int) -> str:
    return f"({chr(ord('a') + index)})"


def read_marks(text: str) -> Fraction:
    if not (re.fullmatch(r"\d{1,4}(\.\d{1,2})?", text) and float(text) > 0):
        raise InputError(f"marks must be a number above 0 and below 10,000, such as 2 or 1.5, and not {quoted(text)}.")
    return Fraction(text)


def read_tries(text: str) -> int:
    if not (re.fullmatch("[0-9]{1,2}", text) and 1 <= int(text) <= MOST_TRIES):
        raise InputError(f"tries must be a whole number from 1 to {MOST_TRIES}, and not {quoted(text)}.")
    return int(text)


@dataclass
class Part:
    index: int
    kind: Kind
    fields: dict[str, str]
    marks: Fraction = Fraction(1)
    tries: int | None = None
    names: tuple[str, ...] = ()
    """Those under which the student's answer goes on to later parts."""
    texts: dict[str, Template] = field(default_factory=dict)
    choices: list[Template] = field(default_factory=list)
    formulas: dict[str, Formula] = field(default_factory=dict)
    uses: dict[str, int] = field(default_factory=dict)
    """The names of earlier answers that it needs, each with the part that gives it."""


@dataclass
class Question:
    written: WrittenExercise
    texts: dict[str, Template] = field(default_factory=dict)
    lets: dict[str, Formula] = field(default_factory=dict)
    requirements: list[Formula] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    mistakes: list[Mistake] = field(default_factory=list)
    """With any, it cannot be used."""

    @property
    def marks(self) -> Fraction:
        return sum((part.marks for part in self.parts), Fraction(0))


def conditions_of(tree: Tree) -> list[Tree]:
    """Those that `and` joins."""
    if isinstance(tree, Node) and tree.function is logic.AND:
        return [condition for operand in tree.operands for condition in conditions_of(operand)]
    return [tree]


def _name(text: str) -> str:
    if not re.fullmatch(NAME, text) or is_reserved(text):
        raise InputError(f"{quoted(text)} cannot be a name. Use letters and then digits, as in n or p1.")
    return text


def _searching(name: str, accept: Formula) -> Formula:
    """The least number above 0 that is accepted."""
    clauses = Node(logic.FOR, logic.Name(name), Node(logic.RANGE, 1, _SEARCHED)), Node(logic.WHERE, accept.tree)
    return formula_of(Node(logic.LEAST, Node(logic.EACH, logic.Name(name), *clauses)))


Noting = Callable[[str], AbstractContextManager[None]]
BuiltIn = Callable[[dict[str, str], frozenset[str], Noting], dict[str, Formula]]
"""Checks the fields of a built-in exercise, and gives the formulas of those that have names in them."""


class _Reader:
    def __init__(self, written: WrittenExercise, built_in: BuiltIn) -> None:
        self.question, self.built_in = Question(written), built_in
        self.names = frozenset[str]()
        self.given_by: dict[str, int] = {}

    @contextmanager
    def noting(self, part: int | None, field: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.question.mistakes.append({"part": part, "field": field, "message": str(error)})

    def texts(self, part: int | None, fields: dict[str, str], *keys: str) -> dict[str, Template]:
        texts = {}
        for key in keys:
            with self.noting(part, key):
                texts[key] = read_template(fields.get(key, ""), self.names)
        return texts

    def read(self) -> Question:
        question, written = self.question, self.question.written
        fields = written["fields"]
        for name, text in written["lets"][: _MOST_NAMES + 1]:
            with self.noting(None, f"let.{name}"):
                if _name(name) in self.names or len(self.names) == _MOST_NAMES:
                    raise InputError(f"A question can have {_MOST_NAMES} variables, each with a name of its own.")
                question.lets[name] = read_formula(text, self.names, True)
            self.names |= {name}
        if "require" in fields:
            with self.noting(None, "require"):
                question.requirements = [
                    *map(formula_of, conditions_of(read_formula(fields["require"], self.names).tree))
                ]
        question.texts = self.texts(None, fields, "text")
        with self.noting(None, "part"):
            if not 0 < len(written["parts"]) <= MOST_PARTS:
                raise InputError(
                    f"A question has 1 to {MOST_PARTS} parts. Give it an answer, or add [[exercise.part]]."
                )
        question.parts = [self.part(i, each) for i, each in enumerate(written["parts"][:MOST_PARTS])]
        question.texts |= self.texts(None, fields, "solution")
        with self.noting(None, "tries"):
            read_tries(fields.get("tries", "1"))
        with self.noting(None, "marks"):
            scale = read_marks(fields["marks"]) / question.marks if "marks" in fields and question.parts else 1
            for part in question.parts:
                part.marks *= scale
        return question

    def part(self, index: int, fields: dict[str, str]) -> Part:
        kind: Kind = next((each for each in OF_A_PART if each in fields), "method")
        part = Part(index, kind, fields, texts=self.texts(index, fields, "text", "hint"))
        with self.noting(index, "marks"):
            part.marks = read_marks(fields.get("marks", "1"))
        with self.noting(index, "tries"):
            part.tries = read_tries(fields["tries"]) if "tries" in fields else None
        for key in fields.keys() - OF_A_PART[kind] if kind != "method" else ():
            with self.noting(index, key):
                raise InputError(
                    f"{quoted(key)} means nothing in a part with {kind}. Its keys are: {', '.join(OF_A_PART[kind])}."
                )
        if kind == "method":
            part.formulas = self.built_in(fields, self.names, lambda key: self.noting(index, key))
        elif kind == "find":
            self.find(part)
        elif kind != "written":
            self.answer(part)
        needed = {name for each in (*part.texts.values(), *part.choices) for name in each.names}
        for key, formula in part.formulas.items():
            needed |= {*formula.names} - {*part.names} if key == "accept" else {*formula.names}
        part.uses = {name: self.given_by[name] for name in sorted(needed) if name in self.given_by}
        if kind == "method" and (
            earlier := [name for each in part.formulas.values() for name in each.names if name in part.uses]
        ):
            with self.noting(index, next(key for key, each in part.formulas.items() if earlier[0] in each.names)):
                raise InputError(f"A built-in exercise can use the variables, but not the earlier answer {earlier[0]}.")
        self.names |= {*part.names}
        self.given_by |= dict.fromkeys(part.names, index)
        part.texts |= self.texts(index, fields, "solution")
        return part

    def formula(self, part: Part, key: str, more: tuple[str, ...] = ()) -> None:
        with self.noting(part.index, key):
            text = part.fields.get(key, "")
            part.formulas[key] = read_formula(text.removesuffix("%") if key == "within" else text, self.names | {*more})

    def answer(self, part: Part) -> None:
        self.formula(part, "answer")
        if "within" in part.fields:
            self.formula(part, "within")
        if "name" in part.fields:
            with self.noting(part.index, "name"):
                part.names = (_name(part.fields["name"]),)
        if part.kind == "choices":
            with self.noting(part.index, "choices"):
                lines = [line for line in part.fields["choices"].splitlines() if line.strip()]
                if not 2 <= len(lines) <= MOST_PARTS:
                    raise InputError(f'Give 2 to {MOST_PARTS} choices, as in choices = ["Prime", "Composite"].')
                part.choices = [read_template(line, self.names) for line in lines]

    def find(self, part: Part) -> None:
        with self.noting(part.index, "find"):
            names = tuple(map(_name, re.split(r"\s*[,\s]\s*", part.fields["find"].strip())))
            if len({*names}) < len(names) or len(names) > 12:
                raise InputError("Give up to 12 names, each once.")
            part.names = names
        self.formula(part, "accept", part.names)
        accept = part.formulas.get("accept")
        with self.noting(part.index, "accept"):
            if accept and (free := [name for name in part.names if name not in accept.names]):
                raise InputError(f"The condition says nothing about {free[0]}, so any number would do.")
        if "example" in part.fields:
            self.formula(part, "example")
        elif accept and len(part.names) == 1:
            part.formulas["example"] = _searching(part.names[0], accept)
        elif accept and part.names:
            with self.noting(part.index, "example"):
                raise InputError('Give an example for the key, with a value for each name, as in example = "[2, p]".')


def without_blanks(written: WrittenExercise) -> WrittenExercise:
    """As a form has it. A blank field stays only if it says what kind its part is, and it is then a mistake."""

    def filled(fields: dict[str, str]) -> dict[str, str]:
        return {key: text.strip() for key, text in fields.items() if text.strip() or key in (*OF_A_PART, "within")}

    lets = [(name.strip(), text) for name, text in written["lets"] if name.strip() or text.strip()]
    return {"fields": filled(written["fields"]), "lets": lets, "parts": [*map(filled, written["parts"])]}


def read_question(written: WrittenExercise, built_in: BuiltIn) -> Question:
    """All of its mistakes are gathered, so that each can be shown at its field."""
    return _Reader(written, built_in).read()
