"""Write one example a row, in the shape of the table that they came from if any."""

from xigtedit.formats.format import Output
from xigtedit.formats.source.saving import Saving, misfit
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.table import columns
from xigtedit.formats.table.arranging import arranged
from xigtedit.formats.table.cells import (
    ID,
    KEEPS,
    LANGUAGE,
    MORPHEMES,
    NOTHING,
    TEXT,
    plain_metadata,
)
from xigtedit.formats.table.examples import BY_WORD
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.table.printing import Printer
from xigtedit.formats.table.shape import Place, TableShape
from xigtedit.formats.writing import Writing

_FIRST = (ID, LANGUAGE, TEXT, MORPHEMES)
FIRST = tuple(content.header for content in _FIRST)

_ORDER = ("id", "language", "sentence", *BY_WORD, "translation", "note", "metadata")


def write(writing: Writing, delimiter: str = ",") -> Output:
    shape = writing.shape(TableShape) or _own_shape(delimiter)
    above = shape.above.casefold()
    writing.lose_corpus_metadata(
        but=lambda entry: all(
            word in above for word in one_line(entry.text or "").casefold().split()
        )
    )
    records = records_of(writing, shape)
    places = used_columns(shape, records)
    if shape.is_new:
        places.sort(key=lambda place: _ORDER.index(columns.column(place.name).role))
    # A table goes to the other of the two formats with that one's delimiter.
    was_tabs = writing.source and writing.source.file.lower().endswith(".tsv")
    printer = Printer(shape, delimiter * (bool(was_tabs) != (delimiter == "\t")))
    texts = list(printer.table(records, places))
    if printer.has_guarded:
        writing.say(
            "A new cell that begins with =, -, + or @ has an apostrophe before it, so that no"
            " spreadsheet takes it for a formula. An import keeps that apostrophe."
        )
    try:
        return shape.saving.saved(texts)
    except UnicodeEncodeError as error:
        writing.say(misfit(error, shape.saving))
    return shape.saving.in_unicode(has_mark=True).saved(texts)


def _own_shape(delimiter: str) -> TableShape:
    """Without the mark, Excel reads the file in a code page. Quotes keep a cell whole in a
    spreadsheet that also divides at semicolons or tabs."""
    return TableShape(
        columns=[Place(content.header, content, is_quoted=True) for content in _FIRST],
        delimiter=delimiter,
        quotes_empty_cells=True,
        saving=Saving(line_end="\r\n", has_mark=True),
        is_guarded=True,
    )


def records_of(writing: Writing, shape: TableShape) -> list[list[Cell]]:
    records = []
    for sentence in writing.sentences(KEEPS):
        writing.lose_details(sentence, of_corpus=False)
        plain_metadata(sentence, writing)
        if not shape.has(LANGUAGE):
            writing.leave_out_usual_language(sentence)
        if sentence.merged and shape.has(NOTHING) and not shape.is_new:
            writing.lose("the ignored columns of an example that was merged into another")
        records.append(writing.record(shape, sentence))
    return arranged(records, shape, writing)


def used_columns(shape: TableShape, records: list[list[Cell]]) -> list[Place]:
    used = {cell.name for record in records for row in record for cell in row.children}
    return [place for place in shape.columns if not place.is_new or place.name in used]
