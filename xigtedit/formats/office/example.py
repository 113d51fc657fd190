"""An example as the rows of a document, and as a passage for the reader of plain text."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from xigtedit.formats.office.bands import bands
from xigtedit.formats.office.rows import Row
from xigtedit.formats.office.signs import is_remark
from xigtedit.formats.office.styled import ALIGNED, styled_bands
from xigtedit.formats.text.evidence import (
    HEADING_LINE,
    are_alike,
    count,
    language_in,
    reads_as_prose,
)
from xigtedit.formats.text.passages import Passage
from xigtedit.odin.line import Line
from xigtedit.odin.margins import is_citation, judged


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

    @classmethod
    def of_styled(cls, start: int, rows: Sequence[Row]) -> "Found":
        found = cls(start, start + len(rows), rows[0].label)
        for row in rows:
            role, text = row.source.role, " ".join(row.line.text.split())
            if role in ALIGNED:
                found.aligned.append(row)
            elif role == "sentence":
                found.head.append(row)
            elif role == "translation" and text:
                found.translations.append([row.line.with_text(text)])
            elif text:
                name = "Gloss: " if role == "gloss line" else "Note: " * (not is_remark(row.line))
                found.remarks.append(row.line.with_text(name + text))
        return found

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
        is_styled = all(row.source.role in ALIGNED for row in self.aligned)
        groups = (is_styled and list(styled_bands(self.aligned))) or bands(self.aligned)
        words = groups[0][0].with_text(" ".join(group[0].text for group in groups))
        if sentence := next(
            (line for line in head[::-1] if is_styled or spells(line, words)), None
        ):
            head.remove(sentence)
            is_even = len(groups) == 1 and count(sentence) == count(words) and len(groups[0]) == 2
            if is_even and not is_styled:
                groups[0].insert(0, sentence)
            else:
                sentence, first = judged(sentence), groups[0][0]
                remarks.append(sentence.with_text(f"Text: {sentence.text.strip()}"))
                if not judged(first).judgment:
                    groups[0][0] = first._replace(judgment=sentence.judgment)
        translations = self.translations
        if head and not translations and _is_prompt(head[-1]):
            translations = [[head.pop()]]
        return Passage(self.label, 0, groups, translations, remarks, head)


def _is_prompt(line: Line) -> bool:
    """In a questionnaire, the translation comes first."""
    return reads_as_prose(line) and ":" not in line.text and language_in(line)[1] > 0


def _is_title(lines: Sequence[Line]) -> bool:
    return len(lines) == 2 and not reads_as_prose(lines[0]) and reads_as_prose(lines[1])


def spells(line: Line, words: Line) -> bool:
    """In another script it shares no letters with its words."""
    if are_alike(line, words):
        return True
    is_other = not set(filter(str.isalpha, line.text)) & set(words.text)
    return is_other and not line.text.isascii() and not is_citation(line.text)
