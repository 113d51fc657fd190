"""Write one example a row, for a spreadsheet."""

import csv
import io
from collections.abc import Iterator

from xigtedit.formats.sentence import Sentence
from xigtedit.formats.table import columns
from xigtedit.formats.table.cells import KEEPS, cells_of
from xigtedit.formats.table.examples import BY_WORD
from xigtedit.formats.table.notation import BLANK
from xigtedit.formats.table.sheet import guarded
from xigtedit.formats.writing import Writing

FIRST = (columns.ID, columns.LANGUAGE, columns.TEXT, columns.MORPHEMES)

_ORDER = ("id", "language", "sentence", *BY_WORD, "translation", "note", "metadata")


def write(writing: Writing, delimiter: str = ",") -> Iterator[str]:
    rows = [_row(sentence, writing) for sentence in writing.sentences(KEEPS)]
    used = dict.fromkeys([*FIRST, *(header for row in rows for header in row)])
    headers = sorted(used, key=lambda header: _ORDER.index(columns.column(header).role))
    # Without the mark, Excel reads the file in a code page. Quotes keep a cell whole in a
    # spreadsheet that also divides at semicolons or tabs.
    text = io.StringIO()
    text.write("\ufeff")
    table = csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_ALL)
    table.writerow(map(guarded, headers))
    table.writerows([guarded(row.get(header, "")) for header in headers] for row in rows)
    yield text.getvalue()


def _row(sentence: Sentence, writing: Writing) -> dict[str, str]:
    cells = cells_of(sentence, writing)
    lines = [cell for cell in cells.values() if isinstance(cell, list)]
    gap = "\t" if any(" " in word for line in lines for word in line) else " "
    name, code = sentence.language or ("", "")
    row = {
        columns.ID: sentence.label,
        columns.LANGUAGE: f"{name} ({code})" if name and code else name or code,
    }
    for header, cell in cells.items():
        if isinstance(cell, list):
            # A tab after a lone word shows that its spaces divide nothing.
            end = "\t" * (gap == "\t" and len(cell) == 1)
            cell = gap.join(word or BLANK for word in cell) + end
        row[header] = cell
    return row
