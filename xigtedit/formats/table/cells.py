"""Lay a sentence out as the cells of one row."""

from collections.abc import Iterable

from xigtedit.formats.building import spaced
from xigtedit.formats.leipzig import unpunctuated
from xigtedit.formats.sentence import GLOSS, Field, Sentence, Unit
from xigtedit.formats.table import columns
from xigtedit.formats.table.columns import header_for, header_for_meta
from xigtedit.formats.table.examples import Cell
from xigtedit.formats.table.notation import BLANK, analysis_of, one_line, row_of
from xigtedit.formats.writing import ROWS, Feature, Writing

KEEPS: list[Feature] = [*ROWS, "judgments", "times and speakers", "metadata"]


def rows_of(units: Iterable[Unit]) -> list[Field]:
    return list(dict.fromkeys(row for unit in units for row in unit.fields))


def plain_metadata(sentence: Sentence, writing: Writing) -> list[tuple[str, str]]:
    """The type and text of each entry. Whatever else one holds is reported as lost."""
    if any(m.children or m.attributes.keys() - {"type", "id"} for m in sentence.metadata):
        writing.lose("metadata other than plain text")
    texts = ((m.type or m.tag, (m.text or "").strip()) for m in sentence.metadata)
    return [(one_line(type_), text) for type_, text in texts if text]


def cells_of(sentence: Sentence, writing: Writing) -> dict[str, Cell]:
    """By header, and without the sentence's name and language."""
    writing.lose_details(sentence)
    text = sentence.text or spaced([word.form for word in sentence.words])
    cells: dict[str, Cell] = {columns.TEXT: text, **_interlinear(sentence, text)}
    cells |= {header_for("Sentence", row): text for row, text in sentence.fields.items()}
    if sentence.judgment:
        cells[columns.JUDGMENT.title()] = sentence.judgment
    for name, value in sentence.attributes.items():
        cells[header_for_meta(columns.ATTRIBUTE, name)] = value
    for type_, value in plain_metadata(sentence, writing):
        header = header_for_meta(columns.META, type_)
        cells[header] = f"{cells[header]}\n{value}" if header in cells else value
    return cells


def _interlinear(sentence: Sentence, text: str) -> dict[str, list[str]]:
    words, lines = sentence.words, dict[str, list[str]]()
    if not words:
        return lines
    forms = [one_line(word.form) or BLANK for word in words]
    analyses = [analysis_of(word) or BLANK for word in words]
    is_divided = any(word.morphemes for word in words)
    # Without the words, a reader takes them from the text, and strips their punctuation.
    if forms != text.split() or not is_divided or analyses != [*map(unpunctuated, analyses, forms)]:
        lines[columns.WORDS] = forms
    if is_divided:
        lines[columns.MORPHEMES] = analyses
    for row in rows_of(morpheme for word in words for morpheme in word.morphemes):
        lines[header_for("Morpheme", row)] = [row_of(word, row) for word in words]
    for row in rows_of(words):
        own = [one_line(word.fields.get(row, "")) for word in words]
        finer = lines.get(header := header_for("Morpheme", row))
        if row.type == GLOSS.type and finer and not any(map(all, zip(finer, own, strict=True))):
            # A word glossed as a whole fills its gap in the gloss line.
            lines[header] = [a or b for a, b in zip(finer, own, strict=True)]
        else:
            lines[header_for("Word", row)] = own
    return lines
