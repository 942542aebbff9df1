"""A student's marked work as text, and as a page. The pages of a class go in a zip that Moodle hands back."""

import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from html import escape
from io import BytesIO

from primality.core.generators import Progress, Quiet, silently
from primality.core.markup import plain
from primality.course.marking.marking import Marking
from primality.course.marking.scripts import script
from primality.course.marking.students import Student
from primality.course.questions import prose
from primality.messages import Given, Script
from primality.reports.formats import html, text

_PAGE = """<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
:root {{ color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }}
body {{ max-width: 46rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }}
h2 {{ margin-top: 2rem; padding-top: 1rem; border-top: 1px solid #8886; font-size: 1.2rem }}
h3 {{ margin-bottom: 0; font-size: 1rem }}
p, pre, blockquote {{ white-space: pre-wrap }}
pre, blockquote {{ margin: 1rem 0; padding: .6rem .9rem; background: #8882; border-radius: .4rem }}
.comment {{ padding-left: .9rem; border-left: 4px solid #38c }}
table {{ border-collapse: collapse }}
th, td {{ padding: .25rem 1.2rem .25rem 0; border-bottom: 1px solid #8884; text-align: left }}
</style></head>
<body>
{body}
</body>
</html>
"""


def marks_in_words(given: Given) -> str:
    marks = given["earned"] if given["marks"] is None else given["marks"]
    return "not marked yet" if marks is None else f"{marks:g} of {given['out_of']:g}"


def _total(work: Script) -> str:
    return marks_in_words(work["total"]) + " so far" * (not work["row"]["final"] and work["row"]["total"] is not None)


def as_lines(work: Script) -> Iterator[str]:
    """For the teacher, so it has the notes and the hidden numbers too."""
    row = work["row"]
    yield f"{row['student']}: {_total(work)}"
    yield from filter(None, [row["file"], row["note"], work["total"]["comment"]])
    for exercise in work["exercises"]:
        yield from ["", plain(exercise["heading"]), *prose.as_text(exercise["text"]).splitlines()]
        yield from [f"Their numbers: {exercise['values']}"] * bool(exercise["values"])
        for part in exercise["parts"]:
            yield f"  {part['given']['part']}: {marks_in_words(part['given'])}"
            said = "\n".join(filter(None, [prose.as_text(part["prose"]), part["text"], part["code"]]))
            comment = [f"Comment: {part['given']['comment']}"] * bool(part["given"]["comment"])
            yield from (f"    {line}" for line in (*said.splitlines(), *text.lines(part["blocks"]), *comment))


def _tag(tag: str, content: str) -> str:
    return f"<{tag}>{content}</{tag.split()[0]}>" * bool(content)


def _comment(given: Given) -> str:
    return _tag('p class="comment"', "<strong>Comment:</strong> " * bool(given["comment"]) + escape(given["comment"]))


def _body(title: str, work: Script) -> Iterator[str]:
    yield _tag("h1", escape(title))
    yield _tag("p", f"{escape(work['row']['student'])}: <strong>{_total(work)}</strong>")
    yield _comment(work["total"])
    for exercise in work["exercises"]:
        yield _tag("h2", html.inline(exercise["heading"]))
        yield _tag("p", prose.as_html(exercise["text"]))
        for part in exercise["parts"]:
            label = part["given"]["part"] if len(exercise["parts"]) > 1 else "Marks"
            yield _tag("h3", f"{label}: {marks_in_words(part['given'])}")
            yield _tag("p", prose.as_html(part["prose"]))
            yield _tag("blockquote", escape(part["text"])) + _tag("pre", escape(part["code"]))
            yield html.of_blocks(part["blocks"]) + _comment(part["given"])
        yield _tag(
            "p", "<strong>Solution.</strong> " * bool(exercise["solution"]) + prose.as_html(exercise["solution"])
        )


def as_page(title: str, work: Script) -> str:
    """The teacher's notes are not in it, because they may name another student."""
    return _PAGE.format(title=escape(title), body="\n".join(filter(None, _body(title, work))))


def _path(student: Student) -> str:
    """Moodle finds the student by the number between the first two underscores."""
    name, sender = " ".join(re.sub(r"[^\w'’-]|_", " ", student.name).split())[:80] or "Student", student.sender
    is_moodle = sender and sender.system == "moodle"
    return f"{name}_{sender.id}_assignsubmission_file_/feedback" if sender and is_moodle else name


def archive(marking: Marking) -> Quiet[bytes]:
    content, paths = BytesIO(), Counter[str]()
    students = [student for student, row in marking.rows.items() if row["total"] is not None]
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as pages:
        for done, student in enumerate(students):
            yield Progress(done / len(students))
            page, path = as_page(marking.sheet.title, (yield from silently(script(marking, student)))), _path(student)
            paths[path.lower()] += 1
            count = paths[path.lower()]
            pages.writestr(f"{path}{f' ({count})' * (count > 1)}.html", page.encode("utf-8", "replace"))
    return content.getvalue()
