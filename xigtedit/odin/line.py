"""A source line while it is being cleaned."""

import re
from collections.abc import Sequence
from typing import NamedTuple, Self

_WORD = re.compile(r"\S+")


class Word(NamedTuple):
    text: str
    start: int
    end: int


class Line(NamedTuple):
    """`sources` are the places, in the tier before, of the lines that this one came from."""

    text: str
    kind: str
    notes: tuple[str, ...]
    sources: tuple[int, ...]
    judgment: str = ""

    @property
    def tag(self) -> str:
        return "+".join((self.kind, *self.notes))

    @property
    def indent(self) -> int:
        return len(self.text) - len(self.text.lstrip())

    def words(self) -> list[Word]:
        return [Word(match[0], *match.span()) for match in _WORD.finditer(self.text)]

    def with_text(self, text: str) -> Self:
        return self._replace(text=text)

    def blanked(self, end: int) -> Self:
        """The line without its text up to a column. The rest stays in its columns."""
        return self.with_text(" " * end + self.text[end:])

    def without(self, *notes: str) -> Self:
        return self._replace(notes=tuple(note for note in self.notes if note not in notes))

    def aside(self, text: str, tag: str) -> "Line":
        """A line of its own for something that stood in this one."""
        kind, *notes = tag.split("+")
        return Line(text, kind, tuple(notes), self.sources)


def joined(lines: Sequence[Line], text: str | None = None) -> Line:
    """One line for several, by default with their texts one after another."""
    return Line(
        " ".join(line.text for line in lines) if text is None else text,
        lines[0].kind,
        tuple(dict.fromkeys(note for line in lines for note in line.notes)),
        tuple(sorted({source for line in lines for source in line.sources})),
        next((line.judgment for line in lines if line.judgment), ""),
    )
