"""A teacher's text: TeX, emphasis, links, and values between {{ }}. It becomes spans of data, and never HTML."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from typing import Literal

from primality.core.errors import InputError, quoted
from primality.core.generators import Quiet
from primality.core.markup import plain
from primality.course.questions import tex
from primality.course.questions.formulas import Formula, Values, read_formula, value_for
from primality.messages import Prose, Span
from primality.reading.functions import Value
from primality.reading.notation import shown
from primality.reports.formats import html, latex

LONGEST = 10_000
_ITEMS_SHOWN = 200
VALUE = re.compile(r"\{\{([^{}]+)\}\}")
_INSIDE = r"(?>\{\{[^{}]+\}\}|\\\(.+?\\\)|[^*\n])"
_MARKUP = re.compile(
    r"\\\((?P<tex>.+?)\\\)|\\\[(?P<display>.+?)\\\]|\$\$(?P<dollars>.+?)\$\$"
    r"|(?<![\\\w])\$(?P<dollar>[^$\s](?:[^$\n]*[^$\s])?)\$(?!\d)"
    r"|\{\{[^{}]+\}\}|`(?P<code>[^`\n]+)`"
    r"|\[(?P<label>[^\[\]\n]+)\]\((?P<link>(?:https?://|mailto:)(?:[^\s()]|\([^\s()]*\))++)\)"
    rf"|(?<![\w*)}}])\*\*(?=\S)(?P<strong>(?:{_INSIDE}|\*(?!\*))+?)(?<=\S)\*\*(?![\w*])"
    rf"|(?<![\w*)}}])\*(?=\S)(?P<emphasis>{_INSIDE}+?)(?<=\S)\*(?![\w*])"
    r"|(?<![^\s(])_(?=[^\s{])(?P<underscored>[^_\n]+?)(?<=\S)_(?![\w{])",
    re.DOTALL,
)
_KINDS: dict[str | None, Literal["tex", "display", "code"]] = {
    "tex": "tex", "dollar": "tex", "display": "display", "dollars": "display", "code": "code",
}  # fmt: skip


def span(text: str, strong: bool = False) -> Span:
    """Text in our own markup, in which x^{2} is raised."""
    return {"kind": "text", "text": text, "strong": strong, "emphasis": False, "link": ""}


def as_it_stands(text: str) -> Prose:
    return [span(text.strip())] if text.strip() else []


def _spans(text: str, style: Span) -> Iterator[Span]:
    start = 0
    for found in _MARKUP.finditer(text):
        if not (group := found.lastgroup):
            continue
        yield {**style, "text": text[start : found.start()]}
        start = found.end()
        if group in _KINDS:
            yield {**style, "kind": _KINDS[group], "text": found[group]}
        elif group == "link":
            yield from _spans(found["label"], {**style, "link": found["link"]})
        else:
            yield from _spans(
                found[group], {**style, "strong": True} if group == "strong" else {**style, "emphasis": True}
            )
    yield {**style, "text": text[start:]}


def _listed(value: Value) -> str:
    return shown(value, _ITEMS_SHOWN)[1:-1] or "none" if isinstance(value, tuple) else shown(value)


@dataclass(frozen=True)
class Template:
    spans: Prose = field(default_factory=list)
    formulas: dict[str, Formula] = field(default_factory=dict)
    """By their text."""

    @property
    def names(self) -> set[str]:
        return {name for formula in self.formulas.values() for name in formula.names}

    def filled(self, values: Values) -> Quiet[Prose]:
        """A formula that needs a name that has no value yet is left as it is written."""
        texts = {}
        for source, formula in self.formulas.items():
            is_known = all(name in values for name in formula.names)
            texts[source] = _listed((yield from value_for(formula, values))) if is_known else source.strip()

        def fill(each: Span) -> Span:
            def value(found: re.Match[str]) -> str:
                text = texts[found[1]]
                if each["kind"] in ("tex", "display"):
                    return "{" + text.replace("−", "-").replace("…", r"\dots") + "}"
                return f"{{{text}}}" if each["text"].endswith(("^", "_"), 0, found.start()) else text

            return {**each, "text": VALUE.sub(value, each["text"])} if texts else each

        return [fill(each) for each in self.spans]


def read_template(text: str, names: frozenset[str] | None = None) -> Template:
    """With no names, {{ }} means nothing."""
    if len(text) > LONGEST:
        raise InputError(f"A text can have {LONGEST:,} characters.")
    spans = [each for each in _spans(text.strip(), span("")) if each["text"]]
    formulas = {}
    for i, each in enumerate(spans):
        if each["kind"] in ("tex", "display"):
            tex.check(each["text"] if names is None else VALUE.sub("{0}", each["text"]))
        elif each["kind"] == "text":
            if stray := re.search(r"\\[()\[\]]", each["text"]):
                raise InputError(f"This {stray[0]} has no partner. A formula stands between \\( and \\).")
            if names is not None and "{{" in VALUE.sub("", each["text"]):
                raise InputError("This {{ has no }} after it. A value is written as in {{n}}.")
            # A formula on a line of its own brings its own breaks.
            before, after = (bool(near) and near[0]["kind"] == "display" for near in (spans[i - 1 : i], spans[i + 1 :]))
            each["text"] = each["text"].lstrip() if before else each["text"]
            each["text"] = each["text"].rstrip() if after else each["text"]
        for source in VALUE.findall(each["text"]) if names is not None else ():
            try:
                formulas[source] = read_formula(source, names)
            except InputError as error:
                raise InputError(f"In {quoted('{{' + source + '}}', 40)}: {error}") from None
    return Template(spans, formulas)


def as_text(prose: Prose) -> str:
    def piece(each: Span) -> str:
        text = (
            each["text"]
            if each["kind"] == "code"
            else plain(each["text"] if each["kind"] == "text" else tex.as_text(each["text"]))
        )
        return f"\n  {text}\n" if each["kind"] == "display" else text

    return "".join(piece(each) + _address(prose, i) for i, each in enumerate(prose))


def as_html(prose: Prose) -> str:
    """For a page with no script, so a formula is in plain symbols."""

    def piece(each: Span) -> str:
        text, kind = each["text"], each["kind"]
        text = escape(text) if kind == "code" else html.inline(text if kind == "text" else tex.as_text(text))
        for tag, wanted in (("code", kind == "code"), ("strong", each["strong"]), ("em", each["emphasis"])):
            text = f"<{tag}>{text}</{tag}>" if wanted else text
        return f"\n  {text}\n" if kind == "display" else text

    return "".join(piece(each) + escape(_address(prose, i)) for i, each in enumerate(prose))


def _address(prose: Prose, i: int) -> str:
    """On paper, a link's address follows its last span."""
    link = prose[i]["link"]
    return f" ({link})" if link and not any(each["link"] == link for each in prose[i + 1 : i + 2]) else ""


def as_latex(prose: Prose) -> str:
    def piece(each: Span) -> str:
        text = each["text"]
        if each["kind"] in ("tex", "display"):
            return (r"\({}\)" if each["kind"] == "tex" else r"\[{}\]").format(tex.for_paper(text) + " ")
        before, after = (
            "\n\n" if "\n" in space else space[:1]
            for space in (text[: len(text) - len(text.lstrip())], text[len(text.rstrip()) :])
        )
        body = latex.users_text(text)
        for style, wanted in (
            ("texttt", each["kind"] == "code"),
            ("textbf", each["strong"]),
            ("emph", each["emphasis"]),
        ):
            body = rf"\{style}{{{' '.join(body.split())}}}" if wanted else body
        return before + body + after

    return "".join(
        piece(each) + " " * bool(address := _address(prose, i)) + latex.users_text(address)
        for i, each in enumerate(prose)
    )
