"""What a sentence has for each column that a table could have."""

from collections.abc import Iterable
from typing import NamedTuple

from xigtedit.formats.building import spaced
from xigtedit.formats.sentence import Field, Sentence, Unit
from xigtedit.formats.table import columns
from xigtedit.formats.table.columns import ATTRIBUTE, JUDGMENT, META, Column
from xigtedit.formats.table.examples import Cell
from xigtedit.formats.table.notation import BLANK, analysis_of, one_line, row_of
from xigtedit.formats.writing import ROWS, Feature, Writing

KEEPS: list[Feature] = [*ROWS, "judgments", "times and speakers", "metadata"]
MORPHEME, WORD, SENTENCE = "Morpheme", "Word", "Sentence"


class Content(NamedTuple):
    """What a column holds: a row of some `level`, metadata, or a part that is named by itself."""

    level: str
    row: Field = Field("")

    @property
    def header(self) -> str:
        if self.level in (MORPHEME, WORD, SENTENCE):
            return columns.header_for(self.level, self.row)
        if self.level in (META, ATTRIBUTE):
            return columns.header_for_meta(self.level, self.row.name)
        return self.level

    @property
    def is_by_word(self) -> bool:
        return self.level in (MORPHEME, WORD, columns.WORDS, columns.MORPHEMES)


ID, LANGUAGE, TEXT, WORDS, MORPHEMES, NOTHING = map(
    Content, (columns.ID, columns.LANGUAGE, columns.TEXT, columns.WORDS, columns.MORPHEMES, "")
)
_PARTS = {"id": ID, "language": LANGUAGE, "sentence": TEXT, "words": WORDS, "morphemes": MORPHEMES}
_LEVELS = {"glosses": MORPHEME, "pos": MORPHEME, "morpheme-field": MORPHEME, "word-field": WORD}
_LEVELS |= {"translation": SENTENCE, "note": SENTENCE}


def content_of(column: Column) -> Content:
    if column.role in _LEVELS:
        return Content(_LEVELS[column.role], column.row)
    if column.role != "metadata":
        return _PARTS.get(column.role, NOTHING)
    if column.row.type == JUDGMENT:
        return Content(JUDGMENT.title())
    return about(ATTRIBUTE if column.row.type == ATTRIBUTE else META, column.row.name)


def about(kind: str, name: str) -> Content:
    return Content(kind, Field("", name=name))


def rows_of(units: Iterable[Unit]) -> list[Field]:
    return list(dict.fromkeys(row for unit in units for row in unit.fields))


def plain_metadata(sentence: Sentence, writing: Writing) -> list[tuple[str, str]]:
    """The type and text of each entry. Whatever else one holds is reported as lost."""
    if any(m.children or m.attributes.keys() - {"type", "id"} for m in sentence.metadata):
        writing.lose("metadata other than plain text")
    return _texts(sentence)


def _texts(sentence: Sentence) -> list[tuple[str, str]]:
    texts = ((m.type or m.tag, (m.text or "").strip()) for m in sentence.metadata)
    return [(one_line(type_), text) for type_, text in texts if text]


def contents(sentence: Sentence) -> dict[Content, Cell]:
    """All but the sentence's name and language."""
    words = sentence.words
    cells: dict[Content, Cell] = {TEXT: sentence.text or spaced([word.form for word in words])}
    if words:
        cells[WORDS] = [one_line(word.form) or BLANK for word in words]
    if any(word.morphemes for word in words):
        cells[MORPHEMES] = [analysis_of(word) or BLANK for word in words]
    for row in rows_of(morpheme for word in words for morpheme in word.morphemes):
        cells[Content(MORPHEME, row)] = [row_of(word, row) for word in words]
    for row in rows_of(words):
        cells[Content(WORD, row)] = [one_line(word.fields.get(row, "")) for word in words]
    cells |= {Content(SENTENCE, row): text for row, text in sentence.fields.items()}
    if sentence.judgment:
        cells[Content(JUDGMENT.title())] = sentence.judgment
    cells |= {about(ATTRIBUTE, name): value for name, value in sentence.attributes.items()}
    for type_, value in dict.fromkeys(_texts(sentence)):
        own = about(META, type_)
        cells[own] = f"{cells[own]}\n{value}" if own in cells else value
    return cells
