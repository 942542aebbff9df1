"""What a result, a working and a factorisation can all be written as."""

from collections.abc import Callable

from primality.core.markup import brief, plain
from primality.reports.blocks import Block
from primality.reports.formats import html, latex, markdown, text

FORMATS: dict[str, Callable[..., str]] = {"latex": latex.document, "markdown": markdown.document}


class Written:
    def _document(self) -> tuple[str, list[Block]]:
        """A sentence, and the blocks below it."""
        raise NotImplementedError

    def _text(self, everything: bool = False) -> str:
        title, blocks = self._document()
        return "\n".join([brief(plain(title)), *(f"  {line}" for line in text.lines(blocks, everything))])

    def to_latex(self) -> str:
        """A whole document, whose body needs only amsmath."""
        return latex.document(self._document())

    def to_markdown(self) -> str:
        return markdown.document(self._document())

    def _repr_markdown_(self) -> str:
        return self.to_markdown()

    def _repr_html_(self) -> str:
        return html.fragment(*self._document())
