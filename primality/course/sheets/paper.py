"""A variant on paper, and its worked key.

A later question often holds the answer to an earlier one. So paper has only the last, and asks for the working.
"""

from collections.abc import Iterable, Iterator

from primality.asking.verdicts import Choice, in_words
from primality.core.generators import Quiet
from primality.core.markup import plain
from primality.course.check.description import plain_solution
from primality.course.check.tasks import find_task
from primality.course.exercises.exercise import Exercise
from primality.course.sheets.sheet import Sheet
from primality.course.sheets.variant import variant
from primality.course.versions import build
from primality.messages import Page, PaperExercise, SetExercise
from primality.reports.blocks import Block, paragraph, table
from primality.reports.formats import latex, text

_SHOW_WORKING = "Show your working: write down each value that the method needs."


def _asking(exercise: Exercise) -> Iterator[str]:
    steps, finals = exercise.questions[: -exercise.finals], exercise.questions[-exercise.finals :]
    yield exercise.statement
    if steps:
        yield _SHOW_WORKING
        yield from dict.fromkeys(question.rule for question in steps if question.rule)
    for final in finals:
        yield f"What is {final.text}? {final.guidance('write')}".strip()
        if isinstance(final.form, Choice):
            yield f"Choose from: {'; '.join(map(in_words, final.form.choices))}."
            if reason := final.form.reason:
                yield f"And what is the value that decides it? {reason.text} {reason.rule}".strip()


def _on_paper(number: int, each: SetExercise, key: bool) -> Quiet[PaperExercise]:
    heading = f"{number}. {each['title']} ({each['marks']:g} mark{'s' * (each['marks'] != 1)})"
    if not each["setting"]:
        task = find_task(each["task"] or "")
        blocks: list[Block] = [paragraph(f"Write a function in Python. {task.statement}")]
        code = plain_solution(task) if key else each["source"] or f"def {task.signature}:\n    ...\n"
        return {"heading": heading, "text": each["text"], "blocks": blocks, "code": code}
    exercise = yield from build(each["setting"])
    blocks = [*map(paragraph, _asking(exercise))]
    if key:
        sentence, working = (yield from exercise.solution())._document()
        answers = ([question.text, question.form.shown] for question in exercise.questions)
        blocks += [table("The answers", ["What is", "Answer"], answers), paragraph(sentence), *working]
    return {"heading": heading, "text": each["text"], "blocks": blocks, "code": ""}


def page_for(sheet: Sheet, student: str, key: bool) -> Quiet[Page]:
    exercises = []
    for number, each in enumerate((yield from variant(sheet, student)), 1):
        exercises.append((yield from _on_paper(number, each, key)))
    return {"title": sheet.title + ": key" * key, "student": student, "text": sheet.text, "exercises": exercises}


def _latex_of(page: Page) -> Iterator[str]:
    yield rf"{{\Large\bfseries {latex.users_text(page['title'])}\par}}"
    yield f"For {latex.users_text(page['student'])}"
    yield latex.users_text(page["text"])
    for exercise in page["exercises"]:
        yield rf"\bigskip\textbf{{{latex.users_text(exercise['heading'])}}}\nopagebreak"
        yield latex.users_text(exercise["text"])
        yield from latex.paragraphs(exercise["blocks"])
        yield latex.listing(exercise["code"])


def as_latex(pages: Iterable[Page]) -> str:
    return latex.whole("\n\n\\clearpage\n".join("\n\n".join(filter(None, _latex_of(page))) for page in pages))


def as_text(page: Page) -> str:
    lines = [page["title"], f"For {page['student']}", *filter(None, [page["text"].strip()])]
    for exercise in page["exercises"]:
        body = [*plain(exercise["text"]).splitlines(), *text.lines(exercise["blocks"]), *exercise["code"].splitlines()]
        lines += ["", exercise["heading"], *(f"  {line}" for line in body)]
    return "\n".join(lines)
