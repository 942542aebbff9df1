"""A variant on paper, and its worked key.

A later question often holds the answer to an earlier one. So paper has only the last, and asks for the working.
"""

from collections.abc import Iterable, Iterator

from primality.asking.verdicts import Choice, in_words
from primality.core.generators import Quiet
from primality.course.check.description import describe_task
from primality.course.exercises.exercise import Exercise
from primality.course.questions import prose
from primality.course.questions.prose import span
from primality.course.questions.question import letter
from primality.course.sheets.answering import Answered, answered
from primality.course.sheets.marks import exact, rounded
from primality.course.sheets.sheet import Sheet, blaming
from primality.course.sheets.variant import Posed, posed
from primality.course.versions import build
from primality.messages import Page, PaperExercise, Passage, Prose, Setting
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


def _marks(marks: float) -> str:
    return f"{rounded(exact(marks)):g} mark{'s' * (marks != 1)}"


def _built_in(setting: Setting, key: bool) -> Quiet[list[Block]]:
    exercise = yield from build(setting)
    blocks: list[Block] = [*map(paragraph, _asking(exercise))]
    if key:
        sentence, working = (yield from exercise.solution())._document()
        answers = ([question.text, question.form.shown] for question in exercise.questions)
        blocks += [table("The answers", ["What is", "Answer"], answers), paragraph(sentence), *working]
    return blocks


def _of_part(each: Answered, label: str, with_key: bool) -> Quiet[list[Passage]]:
    key, marks = each.key, f" ({_marks(float(each.part.marks))})" * bool(label)
    passages: list[Passage] = [
        {"prose": [*[span(f"{label} ", True)] * bool(label), *each.text, span(marks)], "blocks": []}
    ]
    if each.item.setting:
        passages[0]["blocks"] = yield from _built_in(each.item.setting, with_key)
    for choice in key.choices if key else ():
        is_right = with_key and key and key.answer == choice["value"]
        passages.append({"prose": [span("[x] " if is_right else "[  ] "), *choice["label"]], "blocks": []})
    if key and key.instruction:
        passages.append({"prose": [span(key.instruction)], "blocks": []})
    if with_key and key and not key.choices:
        said = "One answer: " if each.part.kind == "find" else "Answer: "
        passages.append({"prose": [span(said, True), span(key.shown)], "blocks": []})
    return passages + _solution(each.solution if with_key else [])


def _solution(words: Prose) -> list[Passage]:
    return [{"prose": [span("Solution. ", True), *words], "blocks": []}] if words else []


def on_paper(sheet: Sheet, number: int, exercise: Posed, key: bool) -> Quiet[PaperExercise]:
    heading, entry, code = f"{number}. {exercise.title} ({_marks(exercise.marks)})", exercise.entry, ""
    if exercise.question:
        opening, parts, solution = yield from answered(exercise)
        passages: list[Passage] = [{"prose": opening, "blocks": []}]
        for each in parts:
            passages += yield from _of_part(each, letter(each.part.index) * (len(parts) > 1), key)
        return {"heading": heading, "passages": passages + _solution(solution if key else []), "code": ""}
    if setting := exercise.items[0].setting:
        blocks = yield from _built_in(setting, key)
    else:
        assert exercise.task
        task = describe_task(exercise.task)
        blocks = [paragraph(f"Write a function in Python. {task['statement']}".strip())]
        code = task["plain"] if key else entry.get("source") or f"def {task['signature']}:\n    ...\n"
    return {
        "heading": heading,
        "passages": [{"prose": sheet.wording(entry.get("text", "")), "blocks": blocks}],
        "code": code,
    }


def page_for(sheet: Sheet, student: str, key: bool) -> Quiet[Page]:
    exercises = []
    for index, each in enumerate((yield from posed(sheet, student))):
        with blaming(sheet.source, "exercise", index):
            exercises.append((yield from on_paper(sheet, index + 1, each, key)))
    title = sheet.title + ": key" * key
    return {"title": title, "student": student, "text": sheet.wording(sheet.text), "exercises": exercises}


def _latex_of(page: Page) -> Iterator[str]:
    yield rf"{{\Large\bfseries {latex.users_text(page['title'])}\par}}"
    yield f"For {latex.users_text(page['student'])}"
    yield prose.as_latex(page["text"])
    for exercise in page["exercises"]:
        yield rf"\bigskip\textbf{{{latex.users_text(exercise['heading'])}}}\nopagebreak"
        for passage in exercise["passages"]:
            yield prose.as_latex(passage["prose"])
            yield from latex.paragraphs(passage["blocks"])
        yield latex.listing(exercise["code"])


def as_latex(pages: Iterable[Page]) -> str:
    body = "\n\n\\clearpage\n".join("\n\n".join(filter(None, _latex_of(page))) for page in pages)
    return latex.whole(body, "amssymb")


def as_text(page: Page) -> str:
    lines = [page["title"], f"For {page['student']}", *filter(None, [prose.as_text(page["text"])])]
    for exercise in page["exercises"]:
        body: list[str] = []
        for passage in exercise["passages"]:
            body += [*prose.as_text(passage["prose"]).splitlines(), *text.lines(passage["blocks"])]
        lines += ["", exercise["heading"], *(f"  {line}" for line in (*body, *exercise["code"].splitlines()))]
    return "\n".join(lines)
