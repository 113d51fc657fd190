"""An example as the rows of a document, and as a passage for the reader of plain text."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from xigtedit.formats.office.bands import bands
from xigtedit.formats.office.rows import Row
from xigtedit.formats.text.evidence import (
    HEADING_LINE,
    are_alike,
    count,
    reads_as_prose,
)
from xigtedit.formats.text.passages import Passage
from xigtedit.odin.line import Line
from xigtedit.odin.margins import is_citation


@dataclass(slots=True)
class Found:
    """The rows from `start` to `end`, sorted into those above, in and below the aligned ones."""

    start: int
    end: int
    label: str = ""
    head: list[Row] = field(default_factory=list)
    aligned: list[Row] = field(default_factory=list)
    translations: list[list[Line]] = field(default_factory=list)
    remarks: list[Line] = field(default_factory=list)

    @property
    def is_bare(self) -> bool:
        return not self.aligned and not self.translations

    def passage(self) -> Passage:
        """The sentence as a whole may stand above its words, and all that precedes is a heading."""
        head = [row.line._replace(kind=HEADING_LINE) for row in self.head if row.filled]
        remarks = list(self.remarks)
        if not self.aligned:
            cut = max(len(head) - 1, 0) if self.translations or _is_title(head) else 0
            groups = [head[cut:]] * bool(head)
            return Passage(self.label, 0, groups, self.translations, remarks, head[:cut])
        groups = bands(self.aligned)
        words = groups[0][0].with_text(" ".join(group[0].text for group in groups))
        if sentence := next((line for line in head[::-1] if spells(line, words)), None):
            head.remove(sentence)
            if len(groups) == 1 and count(sentence) == count(words) and len(groups[0]) == 2:
                groups[0].insert(0, sentence)
            else:
                remarks.append(sentence.with_text(f"Text: {sentence.text.strip()}"))
        return Passage(self.label, 0, groups, self.translations, remarks, head)


def _is_title(lines: Sequence[Line]) -> bool:
    return len(lines) == 2 and not reads_as_prose(lines[0]) and reads_as_prose(lines[1])


def spells(line: Line, words: Line) -> bool:
    """In another script it shares no letters with its words."""
    if are_alike(line, words):
        return True
    is_other = not set(filter(str.isalpha, line.text)) & set(words.text)
    return is_other and not line.text.isascii() and not is_citation(line.text)
